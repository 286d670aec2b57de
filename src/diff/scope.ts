import type { Formula } from "../brake/formula.ts";
import { formulaOf } from "../brake/grid.ts";
import type { Table } from "../edition/model.ts";
import { tablesOf } from "../edition/tables.ts";
import { TOPICS } from "../edition/topics.ts";
import { placesOf } from "../edition/values.ts";
import type { Mismatch, Sheet, Side } from "./model.ts";

// These count in the unit of the book's grid.
const BRAKE_TOPICS = new Set(["brake-grid", "brake-ratios", "brake-values", "brake-examples"]);
// These hold for any line.
const GENERAL_TOPICS = new Set([...BRAKE_TOPICS, "load-axles", "abbreviations", "train-days"]);

const PLACE_TYPES = new Set(["name", "signature", "stretch"]);

// Neighbouring sections share their end station and a few junctions, so some overlap is no proof of one line.
const LEAST_OVERLAP = 1 / 3;
// With fewer places than this, replacing them all is an ordinary change.
const FEWEST_PLACES = 4;

function placesIn(tables: Table[]): Set<string> {
  const values = new Set<string>();
  for (const { columns, rows } of tables) {
    for (const { name } of columns.filter(({ type }) => PLACE_TYPES.has(type))) {
      for (const { cells } of rows) values.add(String(cells[name]?.value ?? ""));
    }
  }
  return new Set([...values].flatMap(placesOf).map((place) => place.toLowerCase()));
}

/** The share of the fewer places that the other side has too, if both have at least so many. */
function overlap(a: Table[], b: Table[], fewest: number): number | undefined {
  const [ours, theirs] = [placesIn(a), placesIn(b)];
  const size = Math.min(ours.size, theirs.size);
  return size < fewest ? undefined : [...ours].filter((place) => theirs.has(place)).length / size;
}

function isAboutALine({ topic, columns }: Sheet): boolean {
  if (Object.hasOwn(TOPICS, topic)) return !GENERAL_TOPICS.has(topic);
  return columns.some(({ type }) => type === "km" || PLACE_TYPES.has(type));
}

function unitOf(side: Side): Formula | undefined {
  const [grid] = tablesOf(side, "brake-grid");
  return grid && (side.edition || grid.spec.grid) ? formulaOf(grid) : undefined;
}

/** Tells, for two sheets of these sides, why their cells cannot be held against each other. */
export function mismatchFinder(a: Side, b: Side): (from: Sheet, to: Sheet) => Mismatch | undefined {
  const [from, to] = [unitOf(a), unitOf(b)];
  const areBooks = a.edition !== undefined && b.edition !== undefined;
  const areOtherLines = areBooks && (overlap(a.tables, b.tables, FEWEST_PLACES) ?? 1) < LEAST_OVERLAP;
  return (ours, theirs) => {
    const { topic } = ours;
    if (BRAKE_TOPICS.has(topic) && from && to && from !== to) return { topic, reason: "different-units", from, to };
    if (!isAboutALine(ours)) return undefined;
    const shared = overlap(ours.parts, theirs.parts, FEWEST_PLACES);
    const differs = areOtherLines ? (shared ?? 0) < LEAST_OVERLAP : shared === 0;
    return differs ? { topic, reason: "different-lines" } : undefined;
  };
}
