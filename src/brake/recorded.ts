import type { Place } from "../diagnostics.ts";
import { type Change, changesIn } from "../edition/changes.ts";
import type { Edition, Table } from "../edition/model.ts";
import { canonicalText } from "../edition/values.ts";
import { type Deviation, followsHabit } from "./grid.ts";

export interface DeviationRecord {
  kind: "misreading" | "misprint" | "unexamined" | "left";
  place: Place;
  why?: string;
}

/** A book has hundreds of corrections, and a grid few. */
export function changesOfGrid(edition: Edition, grid: Table): Change[] {
  const corrections = edition.corrections.corrections.filter(
    ({ table, also }) => table === grid.name || also.some((other) => other.table === grid.name),
  );
  const changes = changesIn({ corrections: { ...edition.corrections, corrections } }, "corrected");
  return changes.filter(({ table }) => table === grid.name);
}

/** The entry of corrections.yaml that accounts for a cell holding just this value, if there is one. */
export function recordOf(edition: Edition, grid: Table, { row, column }: Deviation): DeviationRecord | undefined {
  const { habits, unexamined, left } = edition.corrections;
  const value = canonicalText("integer", row.cells[column]?.text ?? "");
  const isHere = (entry: { table?: string; row?: string; column?: string }, found: string | undefined): boolean =>
    entry.table === grid.name && entry.row === row.key && entry.column === column && found === value;

  const change = changesOfGrid(edition, grid).find((entry) => isHere(entry, entry.from));
  if (change) return { kind: change.correction.kind, place: change.correction.place, why: change.correction.why };
  const habit = habits.find((entry) => entry.table === grid.name && followsHabit(entry, row, column));
  if (habit) return { kind: "misprint", place: habit.place, why: habit.why };
  const waiting = unexamined.find((entry) => isHere(entry, entry.found));
  if (waiting) return { kind: "unexamined", place: waiting.place };
  const examined = left.find((entry) => isHere(entry, entry.found));
  return examined && { kind: "left", place: examined.place, why: examined.why };
}
