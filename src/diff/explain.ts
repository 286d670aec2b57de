import { formulaOf, formulaValue } from "../brake/grid.ts";
import { changesIn } from "../edition/changes.ts";
import type { Edition, Row, Table } from "../edition/model.ts";
import { numberIn } from "../edition/tables.ts";
import type { ValueType } from "../edition/values.ts";
import { DAY } from "../trains/model.ts";
import { numberOf } from "./meaning.ts";
import { type CellChange, cellOf, type RowPair, type Side, type TableDiff, type TextChange } from "./model.ts";
import { partOf } from "./sheet.ts";

const UNITS: Partial<Record<ValueType, string>> = { km: "m", speed: "km/h", gradient: "‰", tons: "t", time: "min" };

function sizeOf({ column, from, to }: CellChange, topic: string): Pick<CellChange, "difference" | "unit"> {
  const [before, after] = [numberOf(column, from), numberOf(column, to)];
  if (before === undefined || after === undefined) return {};
  // Rounded, since 0.3 − 0.1 is not 0.2 in floating point.
  let difference = Number((after - before).toFixed(9));
  // A train that moves from 23.55 to 0.05 is ten minutes later, not nearly a day earlier.
  if (topic === "train-times" && column.type === "time") difference -= DAY * Math.round(difference / DAY);
  return difference === 0 ? {} : { difference, unit: UNITS[column.type] };
}

function againstFormula(diff: TableDiff, row: RowPair, change: CellChange, grids: Table[]): Partial<CellChange> {
  const { column } = change;
  const [from, to] = (["a", "b"] as const).map((side, index) => {
    const ratio = numberIn(row[side] as Row, "ratio");
    const part = partOf(diff[side], cellOf(row, column, side) ?? (row[side] as Row));
    const grid = part.spec.grid ? part : (grids[index] as Table);
    return ratio && Number(column.name) > 0 ? formulaValue(grid, ratio, Number(column.name)) : undefined;
  });
  if (from === undefined || to === undefined) return {};
  const [wasRight, isRight] = [numberOf(column, change.from) === from, numberOf(column, change.to) === to];
  const agrees = wasRight ? (isRight ? "both" : "from") : isRight ? "to" : "neither";
  const unit = formulaOf(grids[1] as Table) === "tons" ? "t" : "axles";
  return { formula: { computed: to, agrees }, ...(change.difference === undefined ? {} : { unit }) };
}

/** The grid whose formula holds on each side. A bare table file that fits no formula borrows the other side's. */
function gridsOf(diff: TableDiff, a: Side, b: Side): Table[] | undefined {
  const [ours, theirs] = [
    diff.a.parts.find(({ spec }) => spec.grid) ?? (a.edition && diff.a.parts[0]),
    diff.b.parts.find(({ spec }) => spec.grid) ?? (b.edition && diff.b.parts[0]),
  ];
  const either = ours ?? theirs;
  return either && [ours ?? either, theirs ?? either];
}

function isRestated(diff: TableDiff, row: RowPair, { column }: CellChange): boolean {
  return (["a", "b"] as const).some((side) => {
    const { passages } = partOf(diff[side], cellOf(row, column, side) ?? (row[side] as Row)).spec;
    return passages.some((passage) => passage.row === row[side]?.key && passage.column === column[side]?.name);
  });
}

/** Adds to each changed cell its size and, in the brake grid, which side the formula is on. */
export function explainChanges(diff: TableDiff, a: Side, b: Side): void {
  const grids = diff.topic === "brake-grid" ? gridsOf(diff, a, b) : undefined;
  for (const row of diff.rows) {
    for (const change of row.changes.filter(({ kind }) => kind === "changed")) {
      Object.assign(change, sizeOf(change, diff.topic));
      if (isRestated(diff, row, change)) change.restated = true;
      if (grids) Object.assign(change, againstFormula(diff, row, change, grids));
    }
  }
}

/** The corrections that one of two readings applies and the other does not, and whether it is the first. */
function correctionsBetween(a: Edition, b: Edition) {
  const [ours, theirs] = [changesIn(a, a.reading), changesIn(b, b.reading)];
  const isUndone = ours.length > theirs.length;
  return { isUndone, changes: isUndone ? ours.slice(theirs.length) : theirs.slice(ours.length) };
}

/** Adds to each cell that differs between two readings the reason that corrections.yaml gives. */
export function explainCorrections(diff: TableDiff, a: Edition, b: Edition): void {
  const { changes } = correctionsBetween(a, b);
  for (const row of diff.rows) {
    for (const change of row.changes) {
      const { key } = row.a as Row;
      const table = partOf(diff.a, cellOf(row, change.column, "a") ?? (row.a as Row)).name;
      const listed = changes.filter(
        (entry) => entry.table === table && entry.row === key && entry.column === change.column.name,
      );
      const habit = a.corrections.habits.find((entry) => entry.table === table && entry.rows.includes(Number(key)));
      const reasons = [...new Set(listed.map(({ correction }) => correction.why))];
      const kind = listed.at(-1)?.correction.kind;
      if (kind) change.correction = { kind, why: reasons.join(" ") };
      else if (habit) change.correction = { kind: "misprint", why: habit.why };
    }
  }
}

export function textChanges(a: Edition, b: Edition): TextChange[] {
  const { changes, isUndone } = correctionsBetween(a, b);
  return changes
    .filter(({ table }) => table === undefined)
    .map(({ line, file, from, to, correction: { kind, why } }) => ({
      ...(line === undefined ? { file } : { line }),
      ...(isUndone ? { from: to, to: from } : { from, to }),
      kind,
      why,
    }));
}
