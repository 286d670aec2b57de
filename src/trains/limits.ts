import type { Edition, Row } from "../edition/model.ts";
import { numberIn, textIn } from "../edition/tables.ts";
import { LOST } from "../edition/values.ts";
import type { Leg, Line, Network, Source, Train } from "./model.ts";
import { addTo, legsOf, legsThrough, reverseOf, siteNamed, sourcesOf } from "./network.ts";
import { once, timetableOf } from "./read.ts";

// What the general part's tables say of each leg.

type Tables = Pick<Edition, "tables">;

export interface Restriction {
  /** Km posts, the lower first. */
  low: number;
  high: number;
  speed: number;
  source: Source;
}

export interface Gradient {
  fall?: number;
  rise?: number;
}

const bothWays = (legs: Leg[]): Leg[] => legs.flatMap((leg) => [leg, reverseOf(leg)]);

function byLeg(edition: Tables, topic: string, legsFor: (row: Row, network: Network) => Leg[]): Map<Leg, Source[]> {
  const { network } = timetableOf(edition);
  const found = new Map<Leg, Source[]>();
  for (const source of sourcesOf(edition, topic))
    for (const leg of legsFor(source.row, network)) addTo(found, leg, source);
  return found;
}

const wholeLine = (row: Row, network: Network): Leg[] => bothWays(legsOf(network, textIn(row, "line")));
const lineSpeeds = once((edition: Tables) => byLeg(edition, "line-speeds", wholeLine));
const locoSpeeds = once((edition: Tables) => byLeg(edition, "loco-speeds", wholeLine));

/** The column for a locomotive class, which may head it together with others: "E, E2". */
export function locoColumn({ cells }: Row, loco: string | undefined): string | undefined {
  const heads = (column: string): boolean =>
    column.split(/\s*[,/]\s*|\s+(?:och|eller|o\.|el\.)\s+/).includes(loco ?? "");
  return loco !== undefined && loco in cells ? loco : Object.keys(cells).find(heads);
}

/** The lowest of the train's, the line's and the locomotive's top speeds; infinite if the book gives none. */
export function topSpeed(edition: Tables, { source }: Train, leg: Leg): number {
  const loco = textIn(source.row, "loco");
  const speeds = [
    numberIn(source.row, "speed"),
    ...(lineSpeeds(edition).get(leg) ?? []).map(({ row }) => numberIn(row, "speed")),
    ...(locoSpeeds(edition).get(leg) ?? []).map(({ row }) => numberIn(row, locoColumn(row, loco) ?? "")),
  ];
  return Math.min(...speeds.map((speed) => speed || Number.POSITIVE_INFINITY));
}

/** Km posts recur from line to line, so a row's places say which line it means. */
function linesMeant(row: Row, network: Network): Line[] {
  for (const column of ["stretch", "line", "direction"]) {
    const legs = legsOf(network, textIn(row, column));
    if (legs.length > 0) return [...new Set(legs.map(({ section }) => section.line))];
  }
  const site = siteNamed(network, textIn(row, "stretch"));
  if (site) return [...new Set(site.legs.map(({ section }) => section.line))];
  return textIn(row, "line") === undefined && network.lines.length === 1 ? network.lines : [];
}

function restrictedLegs(row: Row, network: Network): Leg[] {
  const hasPosts = numberIn(row, "from") !== undefined && numberIn(row, "to") !== undefined;
  const legs = hasPosts
    ? linesMeant(row, network).flatMap(({ posts, sections }) =>
        sections.flatMap((own) => posts[own.index]?.site.legs.filter(({ section }) => section === own) ?? []),
      )
    : legsOf(network, textIn(row, "stretch"));
  const direction = legsOf(network, textIn(row, "direction"));
  const wayOn = (line: Line): boolean | undefined => direction.find(({ section }) => section.line === line)?.forward;
  return bothWays(legs).filter(({ section, forward }) => (wayOn(section.line) ?? forward) === forward);
}

const restrictions = once((edition: Tables) => byLeg(edition, "speed-restrictions", restrictedLegs));

export function restrictionsOn(edition: Tables, leg: Leg): Restriction[] {
  const [start, end] = [Math.min(leg.from.km, leg.to.km), Math.max(leg.from.km, leg.to.km)];
  return (restrictions(edition).get(leg) ?? []).flatMap((source) => {
    const [from, to, speed] = ["from", "to", "speed"].map((column) => numberIn(source.row, column));
    const posts = from === undefined || to === undefined ? [start, end] : [from, to];
    const [low, high] = [Math.max(start, Math.min(...posts)), Math.min(end, Math.max(...posts))];
    return speed && low < high ? [{ low, high, speed, source }] : [];
  });
}

/** The minutes that a leg takes at the permitted speed throughout, with nothing for starting or stopping. */
export function leastMinutes(edition: Tables, train: Train, leg: Leg): number {
  const [top, slower] = [topSpeed(edition, train, leg), restrictionsOn(edition, leg)];
  const posts = [leg.from.km, leg.to.km, ...slower.flatMap(({ low, high }) => [low, high])].sort((a, b) => a - b);
  return posts.slice(1).reduce((minutes, end, index) => {
    const start = posts[index] as number;
    const speeds = slower.filter(({ low, high }) => low <= start && high >= end).map(({ speed }) => speed);
    return minutes + (0.06 * (end - start)) / Math.min(top, ...speeds);
  }, 0);
}

export const gradientsOf = once((edition: Tables): Map<Leg, Gradient[]> => {
  const { network } = timetableOf(edition);
  const found = new Map<Leg, Gradient[]>();
  for (const { row } of sourcesOf(edition, "gradients")) {
    // A fall one way is a rise the other way, where the table has a column for only one of them. A blank is level.
    const slope = (...columns: string[]): number | undefined => {
      const column = columns.find((name) => name in row.cells);
      return column === undefined || row.cells[column]?.text === LOST ? undefined : (numberIn(row, column) ?? 0);
    };
    const gradient = (way: string, back: string): Gradient => ({
      fall: slope(`fall-${way}`, `rise-${back}`),
      rise: slope(`rise-${way}`, `fall-${back}`),
    });
    for (const leg of legsThrough(network, [textIn(row, "from"), textIn(row, "to")])) {
      addTo(found, leg, gradient("out", "home"));
      addTo(found, reverseOf(leg), gradient("home", "out"));
    }
  }
  return found;
});

/** The rows of the wagon-weight table for each leg. One without `to` holds until the next row of its direction. */
export const weightRowsOf = once((edition: Tables): Map<Leg, Source[]> => {
  const { network } = timetableOf(edition);
  const found = new Map<Leg, Source[]>();
  const sources = sourcesOf(edition, "wagon-weights");
  sources.forEach((source, index) => {
    const [direction, next] = [textIn(source.row, "direction"), sources[index + 1]?.row];
    const to =
      textIn(source.row, "to") ??
      (next && textIn(next, "direction") === direction
        ? textIn(next, "from")
        : legsOf(network, direction).at(-1)?.to.site.signature);
    for (const leg of legsThrough(network, [textIn(source.row, "from"), to])) addTo(found, leg, source);
  });
  return found;
});
