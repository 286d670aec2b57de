import type { Corrections, Row, Table } from "../edition/model.ts";
import { numberIn, restColumns } from "../edition/tables.ts";
import { allowedAxles, allowedWeight, type Formula } from "./formula.ts";

export interface Deviation {
  row: Row;
  column: string;
  /** Undefined where a cell is missing from a row that should go on. */
  transcribed: number | undefined;
  /** Undefined where a cell stands after the row's end. */
  computed: number | undefined;
}

export function formulaOf(grid: Table): Formula {
  return grid.spec.grid?.formula ?? "tons";
}

/** What the formula gives for a ratio and a column, whether or not the row reaches that far. */
export function formulaValue(grid: Table, ratio: number, column: number): number {
  if (formulaOf(grid) === "tons") return allowedWeight(ratio, column);
  return allowedAxles(ratio, column, grid.spec.grid?.caps[ratio]);
}

/**
 * The last column of a row: as the book's data gives it, else where the cap is reached, else the last filled cell.
 * In a grid whose later columns are lost, a row with no known end runs through all that are at hand.
 */
function lastColumn(grid: Table, row: Row): number {
  const ratio = numberIn(row, "ratio") ?? 0;
  const end = grid.spec.grid?.ends[ratio];
  if (end !== undefined) return end;
  const cap = grid.spec.grid?.caps[ratio];
  if (cap !== undefined) return Math.ceil((cap * ratio) / 100);
  const goesOn = (grid.spec.grid?.reconstructed.length ?? 0) > 0;
  return Number(grid.columns.findLast(({ name, rest }) => rest && (goesOn || row.cells[name]?.text))?.name ?? 0);
}

/** What the formula puts in each cell of a row; undefined after the row's end. */
export function computedRow(grid: Table, row: Row): (column: string) => number | undefined {
  const ratio = numberIn(row, "ratio");
  const last = lastColumn(grid, row);
  return (column) => (ratio && Number(column) <= last ? formulaValue(grid, ratio, Number(column)) : undefined);
}

export function computedCell(grid: Table, row: Row, column: string): number | undefined {
  return computedRow(grid, row)(column);
}

export function compareGrid(grid: Table): { cells: number; deviations: Deviation[] } {
  const deviations: Deviation[] = [];
  const columns = restColumns(grid);
  let cells = 0;
  for (const row of grid.rows) {
    const computedIn = computedRow(grid, row);
    for (const { name: column } of columns) {
      const transcribed = numberIn(row, column);
      const computed = computedIn(column);
      if (transcribed !== undefined) cells++;
      if (transcribed !== computed) deviations.push({ row, column, transcribed, computed });
    }
  }
  return { cells, deviations };
}

/** Whether a cell is in one of the habit's rows and holds just what that way of rounding gives. */
export function followsHabit(habit: Corrections["habits"][number], row: Row, column: string): boolean {
  const ratio = numberIn(row, "ratio") ?? 0;
  return habit.rows.includes(ratio) && numberIn(row, column) === allowedWeight(ratio, Number(column), habit.rounding);
}
