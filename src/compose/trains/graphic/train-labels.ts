import type { TrainStyle } from "../../../edition/schema/trains.ts";
import { alwaysWith, DAILY, type Days } from "../../../trains/days.ts";
import type { Call, Post } from "../../../trains/model.ts";
import { abbreviateDays } from "../../../trains/read-days.ts";
import { SIGNS, THIN_SPACE } from "../wording.ts";
import { type Grid, xOf } from "./grid.ts";
import type { Trace } from "./runs.ts";
import { type Label, type Measure, patchFor, type Sheet } from "./sheet.ts";
import { type Patch, type Point, patchAlong } from "./space.ts";
import { WEIGHTS } from "./train-lines.ts";

const [NUMBER, MINUTES] = [6.4, 4.8];
const [LONGEST_DAYS, STUB] = [10, 50];

/** Places along a train's line, on either side of it: the middles of its longest pieces first. */
function alongside({ run, strokes }: Trace, label: Label): Patch[] {
  const pieces = strokes
    .filter(({ isStop }) => !isStop)
    .map(({ from, to }) => patchAlong(from, to, 0))
    .sort((a, b) => b.width - a.width);
  const offset = WEIGHTS[run.train.kind] / 2 + label.points * 0.58;
  return [0, -0.15, 0.15, -0.3, 0.3, -0.45, 0.45].flatMap((share) =>
    pieces.flatMap(({ x, y, width, angle }) =>
      [1, -1].map((side) => {
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        const centre = {
          x: x + share * width * cos + side * offset * sin,
          y: y + share * width * sin - side * offset * cos,
        };
        return patchFor(label, centre, angle);
      }),
    ),
  );
}

/** Stands for running days that are too long for a label. */
export const SEE_TRAIN_PAGE = "*";

export function daysLabel(days: Days): string {
  const short = alwaysWith(DAILY, days) ? "" : (days.sign ?? abbreviateDays(days.text));
  return short.length > LONGEST_DAYS ? SEE_TRAIN_PAGE : short;
}

/** The number with its traction and running days; smaller or without the days where that is all that fits. */
export function labelTrain(sheet: Sheet, grid: Grid, trace: Trace, measure: Measure, style: TrainStyle): void {
  const { number, traction, days } = trace.run.train;
  const short = [number, style.tractions[traction]].filter(Boolean).join(THIN_SPACE);
  const when = daysLabel(days);
  const type = { bold: true, font: "heading" } as const;
  const labels = [NUMBER, 0.8 * NUMBER].map((points) => measure(`${short} ${when}`.trim(), points, type));
  const fits = (label: Label, overLines: boolean): boolean =>
    sheet.fit(label, alongside(trace, label), grid, overLines);
  if ([false, true].some((overLines) => labels.some((label) => fits(label, overLines)))) return;
  // The end of a run that a page only just shows has its number on the page beside it.
  const length = trace.strokes.reduce(
    (sum, { from, to, isStop }) => sum + (isStop ? 0 : patchAlong(from, to, 0).width),
    0,
  );
  const { run, shift } = trace;
  const isStub = length < STUB && (run.from + shift < grid.from || run.until + shift > grid.until);
  const hasNumber = fits(measure(short, 0.8 * NUMBER, type), true);
  if (!isStub && (!hasNumber || when)) sheet.omitted++;
}

function wordsAt({ arrival, departure, signs, site }: Call, event: "arrival" | "departure"): string {
  const minutes = event === "arrival" ? arrival : departure;
  if (event === "arrival" && departure === arrival) return "";
  const shown = site.unattended && site.kind === "station" ? [...new Set([...signs, "unattended" as const])] : signs;
  const hasSigns = event === (departure === undefined && arrival !== undefined ? "arrival" : "departure");
  const figures = minutes === undefined ? "" : String(((minutes % 60) + 60) % 60).padStart(2, "0");
  return (hasSigns ? shown.map((sign) => SIGNS[sign]).join("") : "") + figures;
}

/** From the train's line, in points: near in every corner first, then further off. */
const GAPS = [
  [1.2, 2.2, 3.2, 4.4],
  [5.8, 7.5],
];

/** The four corners about a point, starting with the one that lies `way` across and `side` down. */
function around({ x, y }: Point, way: number, side: number, label: Label): Patch[] {
  const at = (across: number, down: number, gap: number): Patch =>
    patchFor(label, { x: x + across * (gap + label.width / 2), y: y + down * label.points * 0.66 });
  return GAPS.flatMap((gaps) =>
    [side, -side].flatMap((down) => [way, -way].flatMap((across) => gaps.map((gap) => at(across, down, gap)))),
  );
}

/** Minutes stand in the sharp angle between the train's line and the place's: an arrival before it, a departure after. */
export function labelTimes(sheet: Sheet, grid: Grid, { run, shift }: Trace, measure: Measure): void {
  run.stops.forEach(({ call, post }, index) => {
    const y = grid.levels.get(post);
    const levelAt = (offset: number): number | undefined => grid.levels.get(run.stops[index + offset]?.post as Post);
    for (const way of [-1, 1]) {
      const words = wordsAt(call, way < 0 ? "arrival" : "departure");
      const x = xOf(grid, (way < 0 ? call.from : call.until) + shift);
      const isShown = way < 0 ? x > grid.left && x <= grid.right : x >= grid.left && x < grid.right;
      if (y === undefined || !words || !isShown) continue;
      const side = Math.sign((levelAt(way) ?? 2 * y - (levelAt(-way) ?? y - 1)) - y);
      const fits = (points: number): boolean => {
        const label = measure(words, points, { font: "figures" });
        return sheet.fit(label, around({ x, y }, way, side, label), grid);
      };
      if (!fits(MINUTES) && !fits(0.82 * MINUTES)) sheet.omitted++;
    }
  });
}
