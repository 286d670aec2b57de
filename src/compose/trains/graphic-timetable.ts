import { InputError, type Place } from "../../diagnostics.ts";
import type { HelperArguments } from "../../edition/schema/helpers.ts";
import { suggest } from "../../suggest.ts";
import { type Crossing, crossingsOf } from "../../trains/conflicts.ts";
import type { Line, Post } from "../../trains/model.ts";
import { addTo } from "../../trains/network.ts";
import type { Context } from "../context.ts";
import type { Block } from "../document.ts";
import { typeArea } from "../page-setup.ts";
import { FOOT, figureOf, HEAD } from "./graphic/figure.ts";
import { LEAST_STEP, OVERHANG } from "./graphic/grid.ts";
import { legendFor } from "./graphic/legend.ts";
import { busyHours, runsByLine } from "./graphic/runs.ts";
import { measurer } from "./graphic/sheet.ts";
import { timetableFor } from "./wording.ts";

type Arguments = HelperArguments<"graphic-timetable">;

/** The width that an hour gets unless the helper says otherwise, and what the names beside the grid take. */
const [POINTS_AN_HOUR, MARGINS] = [60, 130];

function linesNamed(lines: Line[], name: string | undefined, place: Place): Line[] {
  const folded = (text: string): string => text.replace(/\s*[—–-]\s*/g, "—");
  const named = lines.filter((line) => name === undefined || folded(line.name) === folded(name));
  if (name === undefined || named.length > 0) return named;
  const hint = suggest(
    name,
    lines.map((line) => line.name),
  );
  throw new InputError([
    { rule: "unknown-line", place, message: "There is no such line in train-line.", found: name, hint },
  ]);
}

/** The hours of each page. An end that is not after the start is on the next day. */
function spansOf({ from, to, hours }: Arguments, busy: [number, number], width: number): [number, number][] {
  const first = Math.floor(from ?? busy[0]);
  const end = Math.ceil(to ?? busy[1]);
  const last = end > first ? end : end + 24;
  const most = Math.floor(hours ?? Math.max(1, (width - MARGINS) / POINTS_AN_HOUR));
  const pages = Math.ceil((last - first) / most);
  const each = hours === undefined ? Math.ceil((last - first) / pages) : most;
  return Array.from({ length: pages }, (_, page) => {
    const start = first + page * each;
    // Every page has the same scale, unless the last hour was asked for.
    return [start, to === undefined && start + each <= first + 24 ? start + each : Math.min(last, start + each)];
  });
}

/** A line with more places than a page holds, in parts that share their ends. */
function partsOf(posts: Post[], depth: number): Post[][] {
  const count = Math.ceil((posts.length - 1) / Math.max(1, Math.floor(depth / LEAST_STEP)));
  const steps = Math.ceil((posts.length - 1) / count);
  return Array.from({ length: count }, (_, part) => posts.slice(part * steps, (part + 1) * steps + 1));
}

export function composeGraphicTimetable(context: Context, args: Arguments, place: Place): Block[] {
  const timetable = timetableFor(context, place);
  const area = typeArea(context.page);
  const [width, height] = [Math.max(area.width, area.height), Math.min(area.width, area.height)];
  const measure = measurer(context, place);
  const laidOn = new Map<Line | undefined, Crossing[]>();
  for (const crossing of crossingsOf(timetable))
    if (crossing.laid) addTo(laidOn, crossing.block.sections[0]?.line, crossing);

  const blocks = linesNamed(timetable.network.lines, args.line, place).flatMap((line) => {
    const [runs, laid] = [runsByLine(timetable).get(line) ?? [], laidOn.get(line) ?? []];
    if (runs.length === 0) return [];
    const trains = runs.map(({ train }) => train);
    const legend = legendFor(trains, laid.length > 0, width, measure, context.edition.design.trains);
    return partsOf(line.posts, height - HEAD - FOOT - 2 * OVERHANG - legend.height).flatMap((posts) =>
      spansOf(args, busyHours(runs), width).map((hours) =>
        figureOf(context, { line, posts, runs, laid, hours, width, height, legend, measure, place }),
      ),
    );
  });
  return area.height > area.width ? [{ kind: "turned", blocks }] : blocks;
}
