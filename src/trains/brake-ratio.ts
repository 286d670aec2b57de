import { ratioNeeded, ratioNeededRising } from "../brake/ratio-look-ups.ts";
import { brakeTables, type Matrix } from "../brake/tables.ts";
import { UsageError } from "../diagnostics.ts";
import type { Edition, Table } from "../edition/model.ts";
import { numberIn, tablesOf, textIn } from "../edition/tables.ts";
import { gradientsOf, topSpeed } from "./limits.ts";
import type { Leg, Train } from "./model.ts";
import { once, timetableOf } from "./read.ts";

export interface BrakeRatios {
  /** For each call, on the way to the next place. */
  onward: (number | undefined)[];
  /** The highest of them; absent unless every one is known. */
  ruling?: number;
  /** The first leg that the book's tables do not cover. */
  gap?: { leg: Leg; why: string };
}

/** By brake group: brake-ratios-p serves group P, and the tables that are named for no group serve the rest. */
const ratioTables = once((edition: Edition): ((train: Train) => Matrix | undefined) => {
  const nameFor = ({ source }: Train): string => `brake-ratios-${textIn(source.row, "brake-group")}`.toLowerCase();
  const [tables, names] = [tablesOf(edition, "brake-ratios"), new Set(timetableOf(edition).trains.map(nameFor))];
  const matrixOf = (parts: Table[]): Matrix | undefined => brakeTables({ ...edition, tables: parts }).ratios;
  const own = new Map(tables.map((table) => [table.name.toLowerCase(), matrixOf([table])]));
  const common = matrixOf(tables.filter(({ name }) => !names.has(name.toLowerCase())));
  return (train) => own.get(nameFor(train)) ?? common;
});

/** A string says why there is none. */
function ratioOn(edition: Edition, table: Matrix, train: Train, leg: Leg): number | string {
  const gradients = gradientsOf(edition).get(leg);
  if (!gradients || gradients.some(({ fall }) => fall === undefined))
    return "The table of gradients does not give its fall.";
  const speed = topSpeed(edition, train, leg);
  const steepest = (way: "fall" | "rise"): number => Math.max(0, ...gradients.map((gradient) => gradient[way] ?? 0));
  try {
    const rising = edition.design.trains["brake-on-rise"] ? ratioNeededRising(table, steepest("rise"), speed).value : 0;
    return Math.max(ratioNeeded(table, steepest("fall"), speed).value, rising);
  } catch (error) {
    if (error instanceof UsageError) return error.message;
    throw error;
  }
}

/** Undefined where the book has no tables to derive them from, or the train has no top speed. */
export function brakeRatiosOf(edition: Edition, train: Train): BrakeRatios | undefined {
  const table = ratioTables(edition)(train);
  if (!table || gradientsOf(edition).size === 0 || !train.isSound || !numberIn(train.source.row, "speed"))
    return undefined;
  let gap: BrakeRatios["gap"];
  const onward = train.calls.map(({ onward: leg }) => {
    const ratio = leg && ratioOn(edition, table, train, leg);
    if (typeof ratio !== "string") return ratio;
    gap ??= { leg: leg as Leg, why: ratio };
    return undefined;
  });
  return gap ? { onward, gap } : { onward, ruling: Math.max(...onward.map((ratio) => ratio ?? 0)) };
}
