import type { Place } from "../diagnostics.ts";
import type { Edition, Table } from "../edition/model.ts";
import { numberIn, restColumns, tablesOf } from "../edition/tables.ts";
import { LOST } from "../edition/values.ts";
import { formulaOf } from "./grid.ts";
import { printedGrid } from "./printed-grid.ts";
import type { Quantity } from "./quantities.ts";

export interface MatrixRow {
  /** The ratio or the gradient at its edge. */
  head: number;
  place: Place;
  cells: Map<number, number>;
  hasLostCells: boolean;
}

/** A table of figures, with rows and columns in rising order. */
export interface Matrix {
  columns: number[];
  rows: MatrixRow[];
  place: Place;
}

export interface Grid extends Matrix {
  /** What the cells hold, and what the header holds. */
  load: Quantity;
  brake: Quantity;
  reconstructed: number[];
}

export interface BrakeTables {
  grid?: Grid;
  ratios?: Matrix;
}

/** A table that is kept in parts is read as one. Where two parts give the same cell, the first holds. */
function matrixOf(parts: Table[], headColumn: string): Matrix | undefined {
  const columns = new Set<number>();
  const rows = new Map<number, MatrixRow>();
  for (const table of parts) {
    const names = restColumns(table).map(({ name }) => name);
    for (const name of names) columns.add(Number(name));
    for (const source of table.rows) {
      const head = numberIn(source, headColumn);
      if (head === undefined) continue;
      const row = rows.get(head) ?? { head, place: source.place, cells: new Map(), hasLostCells: false };
      rows.set(head, row);
      for (const name of names) {
        const value = numberIn(source, name);
        if (value !== undefined && !row.cells.has(Number(name))) row.cells.set(Number(name), value);
        row.hasLostCells ||= source.cells[name]?.text === LOST;
      }
    }
  }
  if (!parts[0] || rows.size === 0 || columns.size === 0) return undefined;
  return {
    columns: [...columns].sort((a, b) => a - b),
    rows: [...rows.values()].sort((a, b) => a.head - b.head),
    place: parts[0].place,
  };
}

/** The brake tables as this reading prints them. */
export function brakeTables(edition: Edition): BrakeTables {
  const grids = tablesOf(edition, "brake-grid");
  const matrix = matrixOf(
    grids.map((grid) => printedGrid(edition, grid)),
    "ratio",
  );
  const inAxles = grids.some((grid) => formulaOf(grid) === "axles");
  return {
    grid: matrix && {
      ...matrix,
      load: inAxles ? "load-axles" : "weight",
      brake: inAxles ? "brake-axles" : "force",
      reconstructed: grids.flatMap(({ spec }) => spec.grid?.reconstructed ?? []),
    },
    ratios: matrixOf(tablesOf(edition, "brake-ratios"), "gradient"),
  };
}
