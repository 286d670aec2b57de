import type { Service, TrainKind } from "../../../trains/words.ts";
import type { Stroke } from "./runs.ts";
import { pathThrough, type Sheet } from "./sheet.ts";
import type { Point } from "./space.ts";

export const WEIGHTS: Record<TrainKind, number> = {
  express: 1.5,
  passenger: 0.9,
  mixed: 0.45,
  goods: 0.45,
  service: 0.45,
};

const [BREAK, TICK] = [1.5, 1.6];

function towards(from: Point, to: Point, rise: number): Point {
  const share = Math.min(0.3, rise / Math.abs(to.y - from.y));
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** A train that is not advertised has its line broken at each place, with ticks there if it may leave early. */
function brokenPath({ from, to, isStop, atPlace }: Stroke, hasTicks: boolean): string {
  if (isStop) return pathThrough([from, to]);
  const ends = [atPlace[0] ? towards(from, to, BREAK) : from, atPlace[1] ? towards(to, from, BREAK) : to];
  const ticks = ends
    .filter((_, index) => hasTicks && atPlace[index])
    .map(({ x, y }) => pathThrough([-TICK, TICK].map((dx) => ({ x: x + dx, y }))));
  return pathThrough(ends) + ticks.join("");
}

function wholePath(strokes: Stroke[]): string {
  const goesOn = ({ from }: Stroke, before?: Stroke): boolean => before?.to.x === from.x && before.to.y === from.y;
  return strokes
    .map((stroke, index) =>
      goesOn(stroke, strokes[index - 1])
        ? pathThrough([stroke.to]).replace("M", "L")
        : pathThrough([stroke.from, stroke.to]),
    )
    .join("");
}

export function drawTrainLine(sheet: Sheet, strokes: Stroke[], kind: TrainKind, service: Service): void {
  const weight = WEIGHTS[kind];
  const isBroken = service === "unadvertised" || service === "early";
  const path = isBroken
    ? strokes.map((stroke) => brokenPath(stroke, service === "early")).join("")
    : wholePath(strokes);
  sheet.draw(path, { weight, dash: service === "extra" ? [3, 1.8] : undefined });
  for (const { from, to } of strokes) sheet.keepClear(from, to, weight);
}

/** Points from where two lines cross towards the place where the meet is laid. */
export function drawArrow(sheet: Sheet, { x, y }: Point, way: number): void {
  const tip = y + way * 7;
  sheet.draw(pathThrough([y, tip - way * 2].map((level) => ({ x, y: level }))), { weight: 0.5 });
  const head = [{ x, y: tip }, ...[-1.4, 1.4].map((dx) => ({ x: x + dx, y: tip - way * 3.2 }))];
  sheet.draw(`${pathThrough(head)}Z`, { fill: true });
  sheet.reserve({ x, y: (y + tip) / 2, width: 3, height: 7, angle: 0 });
}
