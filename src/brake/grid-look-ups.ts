import { UsageError } from "../diagnostics.ts";
import { type Answer, nameOf, type Step, withUnit } from "./quantities.ts";
import type { Grid, MatrixRow } from "./tables.ts";

function rowFor(grid: Grid, ratio: number): { row: MatrixRow; step: Step } {
  const row = grid.rows.find(({ head }) => head === ratio);
  if (row) return { row, step: { text: `Take the row for brake ratio ${ratio}.`, place: row.place } };
  const nearest = [grid.rows.findLast(({ head }) => head < ratio), grid.rows.find(({ head }) => head > ratio)];
  const heads = nearest.flatMap((other) => other?.head ?? []);
  throw new UsageError(
    `The grid has no row for brake ratio ${ratio}.`,
    `The nearest ${heads.length > 1 ? "rows are" : "row is"} ${heads.join(" and ")}.`,
  );
}

function columnFor(grid: Grid, brake: number): { column: number; step: Step } {
  const [first = 0, last = 0] = [grid.columns[0], grid.columns.at(-1)];
  const column = grid.columns.findLast((head) => head <= brake);
  if (column === undefined || brake > last) {
    const range = `${first} to ${withUnit(grid.brake, last)}`;
    throw new UsageError(`${withUnit(grid.brake, brake)} is outside the grid, whose columns run from ${range}.`);
  }
  const text =
    column === brake
      ? `Take the column for ${withUnit(grid.brake, brake)}.`
      : `No column is headed ${withUnit(grid.brake, brake)}, so take the next lower, ${column}.`;
  return { column, step: { text, place: grid.place } };
}

function endOf(grid: Grid, row: MatrixRow): string {
  const column = grid.columns.findLast((head) => row.cells.has(head));
  if (column === undefined) return `The row for brake ratio ${row.head} is empty`;
  const ends = row.hasLostCells ? "is lost after" : "ends at";
  return `The row for brake ratio ${row.head} ${ends} ${withUnit(grid.load, row.cells.get(column) ?? 0)}, under ${withUnit(grid.brake, column)}`;
}

function caveats(grid: Grid, column: number): Step[] {
  const text = `Column ${column} is lost in the source, and was reconstructed from the formula.`;
  return grid.reconstructed.includes(column) ? [{ text, place: grid.place }] : [];
}

function reached(grid: Grid, load: number, cell: number): string {
  const wanted = withUnit(grid.load, load);
  return cell === load ? wanted : `${cell}, the next higher, since ${wanted} is not there`;
}

/** The brake force or brake axles that a train needs. */
export function brakeNeeded(grid: Grid, ratio: number, load: number): Answer {
  const { row, step } = rowFor(grid, ratio);
  const column = grid.columns.find((head) => (row.cells.get(head) ?? -1) >= load);
  if (column === undefined)
    throw new UsageError(`${endOf(grid, row)}, and does not reach ${withUnit(grid.load, load)}.`);
  const steps = [
    step,
    { text: `Follow it to ${reached(grid, load, row.cells.get(column) ?? 0)}.`, place: row.place },
    ...caveats(grid, column),
    { text: `That column is headed ${withUnit(grid.brake, column)}.`, place: row.place },
  ];
  return { value: column, steps };
}

/** The wagon weight or load axles that the brakes allow. */
export function loadAllowed(grid: Grid, ratio: number, brake: number): Answer {
  const { row, step: rowStep } = rowFor(grid, ratio);
  const { column, step } = columnFor(grid, brake);
  const value = row.cells.get(column);
  if (value === undefined) throw new UsageError(`${endOf(grid, row)}, and has nothing under ${column}.`);
  const meeting = { text: `Where they meet stands ${withUnit(grid.load, value)}.`, place: row.place };
  return { value, steps: [step, ...caveats(grid, column), rowStep, meeting] };
}

/** The brake ratio that a train has. */
export function ratioHeld(grid: Grid, load: number, brake: number): Answer {
  const { column, step } = columnFor(grid, brake);
  const cells = grid.rows.flatMap((row) => row.cells.get(column) ?? []);
  const cell = Math.min(...cells.filter((value) => value >= load));
  const equal = grid.rows.filter((row) => row.cells.get(column) === cell);
  const row = equal.at(-1);
  if (!row) {
    const most = cells.length > 0 ? `goes no higher than ${withUnit(grid.load, Math.max(...cells))}` : "is empty";
    throw new UsageError(`The column for ${withUnit(grid.brake, column)} ${most}, and does not reach ${load}.`);
  }
  const which = equal.length > 1 ? `It stands in ${equal.length} rows, and the lowest of them` : "That row";
  const last = row === grid.rows.at(-1) ? ", the highest in the grid" : "";
  const steps = [
    step,
    ...caveats(grid, column),
    { text: `Follow it down to ${reached(grid, load, cell)}.`, place: row.place },
    { text: `${which} is for ${nameOf("ratio")} ${row.head}${last}.`, place: row.place },
  ];
  return { value: row.head, steps };
}
