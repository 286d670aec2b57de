import { type Call, DAY, type Line, type Post, type Timetable, type Train } from "../../../trains/model.ts";
import { addTo } from "../../../trains/network.ts";
import { once } from "../../../trains/read.ts";
import { type Grid, xOf } from "./grid.ts";
import type { Point } from "./space.ts";

/** A train's unbroken way along one line. */
export interface Run {
  train: Train;
  stops: { call: Call; post: Post }[];
  from: number;
  until: number;
}

export const runsByLine = once(({ trains }: Timetable): Map<Line, Run[]> => {
  const runs = new Map<Line, Run[]>();
  for (const train of trains.filter(({ isSound }) => isSound)) {
    let run: Run | undefined;
    for (const call of train.calls) {
      const { inward, onward } = call;
      if (run && inward) {
        run.stops.push({ call, post: inward.to });
        run.until = call.until;
      }
      if (onward && onward.section.line !== inward?.section.line) {
        run = { train, stops: [{ call, post: onward.from }], from: call.from, until: call.until };
        addTo(runs, onward.section.line, run);
      }
    }
  }
  return runs;
});

/** A straight piece of a train's line, within the grid. */
export interface Stroke {
  from: Point;
  to: Point;
  /** The train stands still. */
  isStop: boolean;
  /** Whether that end is on a place's line, rather than cut by the edge of the grid. */
  atPlace: [boolean, boolean];
}

/** A run as it falls on one grid; `shift` is the whole days that bring its times there. */
export interface Trace {
  run: Run;
  shift: number;
  strokes: Stroke[];
}

function strokesOf({ stops }: Run, shift: number, grid: Grid): Stroke[] {
  const corners = stops.flatMap(({ call, post }) =>
    [call.from, call.until].map((minutes) => ({ x: xOf(grid, minutes + shift), y: grid.levels.get(post) })),
  );
  return corners.slice(1).flatMap(({ x: endX, y: endY }, index) => {
    const { x, y } = corners[index] as (typeof corners)[number];
    if (y === undefined || endY === undefined || (x === endX && y === endY)) return [];
    if (endX <= grid.left || x >= grid.right) return [];
    const at = (cut: number): Point => ({ x: cut, y: y + ((endY - y) * (cut - x)) / (endX - x) });
    const atPlace: Stroke["atPlace"] = [x >= grid.left, endX <= grid.right];
    const [from, to] = [atPlace[0] ? { x, y } : at(grid.left), atPlace[1] ? { x: endX, y: endY } : at(grid.right)];
    return { from, to, isStop: y === endY, atPlace };
  });
}

export function tracesOn(grid: Grid, runs: Run[]): Trace[] {
  return runs.flatMap((run) => {
    const traces: Trace[] = [];
    for (let shift = Math.ceil((grid.from - run.until) / DAY) * DAY; run.from + shift < grid.until; shift += DAY) {
      const strokes = strokesOf(run, shift, grid);
      if (strokes.length > 0) traces.push({ run, shift, strokes });
    }
    return traces;
  });
}

/** The whole hours that hold every run, starting after the longest time without a train. They may go past 24. */
export function busyHours(runs: Run[]): [number, number] {
  const isBusy: boolean[] = Array(24).fill(false);
  for (const { from, until } of runs)
    for (let hour = Math.floor(from / 60); hour * 60 < until; hour++) isBusy[(hour + 24) % 24] = true;
  let best: [number, number] = [0, 24];
  for (let first = 0; first < 24; first++) {
    const length = 1 + isBusy.findLastIndex((_, offset) => isBusy[(first + offset) % 24]);
    if (length < best[1] - best[0]) best = [first, first + length];
  }
  return best;
}
