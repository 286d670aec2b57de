import type { Place } from "../../../diagnostics.ts";
import type { Crossing } from "../../../trains/conflicts.ts";
import { type Call, DAY, type Line, type Post } from "../../../trains/model.ts";
import type { Context } from "../../context.ts";
import type { Figure } from "../../document.ts";
import { drawGrid, type Grid, levelsOf, marginsFor, OVERHANG, xOf } from "./grid.ts";
import type { Legend } from "./legend.ts";
import { type Run, type Trace, tracesOn } from "./runs.ts";
import { type Measure, Sheet } from "./sheet.ts";
import type { Point } from "./space.ts";
import { labelTimes, labelTrain } from "./train-labels.ts";
import { drawArrow, drawTrainLine } from "./train-lines.ts";

/** What one figure shows, and the room that it has. */
export interface View {
  line: Line;
  posts: Post[];
  runs: Run[];
  laid: Crossing[];
  hours: [number, number];
  width: number;
  height: number;
  legend: Legend;
  measure: Measure;
  place: Place;
}

/** Above and below the grid, for the title and the hours. */
export const [HEAD, FOOT] = [24, 11];
const MOST_STEP = 34;

/** Where the lines of two trains cross between the ends of their block. */
function crossingPoint({ one, other, later }: Crossing, grid: Grid, shift: number): Point | undefined {
  const levelAt = (calls: Call[], minutes: number): number => {
    const next = Math.max(
      1,
      calls.findIndex((call) => call.from >= minutes),
    );
    const [from, to] = [calls[next - 1] as Call, calls[next] as Call];
    const [start, end] = [to.inward?.from, to.inward?.to].map(
      (post) => grid.levels.get(post as Post) ?? Number.NaN,
    ) as [number, number];
    return start + (end - start) * Math.max(0, (minutes - from.until) / (to.from - from.until || 1));
  };
  const apart = (minutes: number): number => levelAt(one.calls, minutes) - levelAt(other.calls, minutes - later * DAY);
  let [early, late] = [other.from + later * DAY, Math.min(one.until, other.until + later * DAY)];
  const side = Math.sign(apart(early));
  while (late - early > 0.01) {
    const middle = (early + late) / 2;
    if (Math.sign(apart(middle)) === side) early = middle;
    else late = middle;
  }
  const point = { x: xOf(grid, early + shift), y: levelAt(one.calls, early) };
  return point.x >= grid.left && point.x <= grid.right && !Number.isNaN(point.y) ? point : undefined;
}

function drawLaidMeets(sheet: Sheet, grid: Grid, traces: Trace[], laid: Crossing[]): void {
  for (const crossing of laid) {
    const level = grid.levels.get(crossing.laid?.held.onward?.from as Post);
    const shifts = traces.filter(({ run }) => run.train === crossing.one.train).map(({ shift }) => shift);
    for (const shift of new Set(shifts)) {
      const point = crossingPoint(crossing, grid, shift);
      if (point && level !== undefined) drawArrow(sheet, point, Math.sign(level - point.y) || 1);
    }
  }
}

export function figureOf({ edition }: Context, view: View): Figure {
  const { line, posts, runs, hours, width, legend, measure, place } = view;
  const { trains: style } = edition.design;
  const margins = marginsFor(posts, measure, style.graphic, edition.book.decimal);
  const depth = Math.min(view.height - HEAD - FOOT - legend.height - 2 * OVERHANG, MOST_STEP * (posts.length - 1));
  const grid: Grid = {
    line,
    levels: levelsOf(posts, HEAD + OVERHANG, depth),
    from: hours[0] * 60,
    until: hours[1] * 60,
    left: Math.min(margins.left, width / 2),
    right: width - margins.right,
    top: HEAD,
    bottom: HEAD + depth + 2 * OVERHANG,
  };
  const [sheet, traces] = [new Sheet(), tracesOn(grid, runs)];
  drawGrid(sheet, grid, measure);
  margins.draw(sheet, grid);
  for (const { run, strokes } of traces) drawTrainLine(sheet, strokes, run.train.kind, run.train.service);
  drawLaidMeets(sheet, grid, traces, view.laid);
  // Minutes have one right place each, while a number can stand anywhere along its line.
  for (const trace of traces) labelTimes(sheet, grid, trace, measure);
  for (const trace of traces) labelTrain(sheet, grid, trace, measure, style);
  legend.draw(sheet, grid.bottom + FOOT);

  const stretch = posts.length === line.posts.length ? line.name : `${posts[0]?.site.name}—${posts.at(-1)?.site.name}`;
  const title = `${style.graphic.title} ${stretch}, kl. ${hours[0] % 24}—${((hours[1] - 1) % 24) + 1}`;
  const heading = measure(title, 10, { bold: true, font: "heading" });
  const remark = measure(sheet.omitted > 0 ? `${style.graphic.omitted}: ${sheet.omitted}` : "", 5.8, { italic: true });
  const points = Math.min(10, (10 * (width - remark.width - 6)) / heading.width);
  sheet.write(measure(title, points, { bold: true, font: "heading" }), { x: 0, y: 6 }, "left");
  if (sheet.omitted > 0) sheet.write(remark, { x: width, y: 7 }, "right");
  return {
    kind: "figure",
    place,
    width,
    height: grid.bottom + FOOT + legend.height,
    description: title,
    shapes: sheet.shapes,
  };
}
