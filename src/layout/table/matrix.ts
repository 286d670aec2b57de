import type { TableBlock, TableCell, TableRow, Type } from "../../compose/document.ts";
import type { Workshop } from "../workshop.ts";
import { type Measured, measure } from "./measure.ts";

/** A cell in its place, measured. Widths are in ems of the table's type. */
export interface PlacedCell {
  cell: TableCell;
  row: number;
  column: number;
  rows: number;
  columns: number;
  isHeader: boolean;
  /** Its type size, as a multiple of the table's. */
  scale: number;
  text: Measured;
  repeated: Measured | undefined;
  wraps: boolean;
  /** On one line, and broken at every space. */
  natural: number;
  narrowest: number;
  /** From its left end to the decimal sign, for a figure that is aligned on it. */
  whole: number | undefined;
}

export interface Matrix {
  source: TableRow[];
  /** The cells that start in each row. */
  rows: PlacedCell[][];
}

/** Puts each cell in the first free slot of its row, and fills the slots that stay free with empty cells. */
export function placeCells(workshop: Workshop, table: TableBlock, source: TableRow[], isHeader: boolean): Matrix {
  const count = table.columns.length;
  const freeFrom: number[] = Array(count).fill(0);
  const place = (cell: TableCell, row: number, column: number): PlacedCell => {
    let columns = 1;
    while (columns < (cell.columns ?? 1) && (freeFrom[column + columns] ?? Number.POSITIVE_INFINITY) <= row) columns++;
    const rows = Math.min(cell.rows ?? 1, source.length - row);
    for (let covered = column; covered < column + columns; covered++) freeFrom[covered] = row + rows;
    const type: Type = {
      bold: cell.bold,
      italic: cell.italic,
      spaced: cell.spaced,
      font: cell.font ?? table.font ?? (table.frame === "none" ? "text" : workshop.style.table.font),
    };
    const text = measure(workshop, cell.content, type, cell.place);
    const repeated = cell.repeated && measure(workshop, cell.repeated, type, cell.place);
    const scale = (cell.size ?? 1) * (isHeader ? workshop.style.table.header : 1);
    const wraps = isHeader || columns > 1 || table.columns[column]?.wrap !== false;
    const natural = Math.max(text.natural, repeated?.natural ?? 0) * scale;
    const narrowest = wraps ? Math.max(text.narrowest, repeated?.narrowest ?? 0) * scale : natural;
    const whole = cell.align === "decimal" && columns === 1 ? text.whole : undefined;
    return {
      cell,
      row,
      column,
      rows,
      columns,
      isHeader,
      scale,
      text,
      repeated,
      wraps,
      natural,
      narrowest,
      whole: whole === undefined ? undefined : whole * scale,
    };
  };
  const rows = source.map(({ cells }, row) => {
    const placed: PlacedCell[] = [];
    for (let column = 0; column < count; column++) {
      if ((freeFrom[column] ?? 0) <= row)
        placed.push(place(cells[placed.length] ?? { content: [], place: table.place }, row, column));
    }
    const extra = cells[placed.length];
    if (extra) {
      const message = "A table row has more cells than there is room for.";
      const hint = "Check the spans of the cells beside it and above it.";
      workshop.problems.push({
        rule: "table-overlap",
        place: extra.place,
        message,
        found: `${cells.length} cells`,
        expected: `${placed.length} cells`,
        hint,
      });
    }
    return placed;
  });
  return { source, rows };
}
