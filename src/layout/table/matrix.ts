import type { TableBlock, TableCell, TableRow, Type } from "../../compose/document.ts";
import { type Atom, atomise, widthOf, word } from "../text/atoms.ts";
import { widestRun } from "../text/lines.ts";
import type { Workshop } from "../workshop.ts";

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
  atoms: Atom[];
  repeated: Atom[] | undefined;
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

function wholePart(atoms: Atom[]): number | undefined {
  let before = 0;
  for (let index = 0; index < atoms.length; index++) {
    const atom = atoms[index] as Atom;
    const digits = atom.kind === "word" && atom.voice.rise === 0 ? /^\D*\d+/.exec(atom.text)?.[0] : undefined;
    const next = atoms[index + 2];
    // A space between thousands does not end the figure.
    const goesOn =
      atoms[index + 1]?.kind !== "word" && next?.kind === "word" && next.voice.rise === 0 && /^\d{3}/.test(next.text);
    if (atom.kind === "word" && digits !== undefined && digits !== atom.text)
      return before + word(digits, atom.voice).width;
    if (digits !== undefined && !goesOn) return before + atom.width;
    before += atom.width;
  }
  return undefined;
}

/** Puts each cell in the first free slot of its row, and fills the slots that stay free with empty cells. */
export function placeCells(workshop: Workshop, table: TableBlock, source: TableRow[], isHeader: boolean): Matrix {
  const count = table.columns.length;
  const freeFrom: number[] = Array(count).fill(0);
  const place = (cell: TableCell, row: number, column: number): PlacedCell => {
    let columns = 1;
    while (columns < (cell.columns ?? 1) && (freeFrom[column + columns] ?? Number.POSITIVE_INFINITY) <= row) columns++;
    const rows = Math.min(cell.rows ?? 1, source.length - row);
    freeFrom.fill(row + rows, column, column + columns);
    const type: Type = {
      bold: cell.bold,
      italic: cell.italic,
      spaced: cell.spaced,
      font: cell.font ?? table.font ?? (table.frame === "none" ? "text" : workshop.style.table.font),
    };
    const atoms = atomise(workshop, cell.content, type, cell.place);
    const scale = (cell.size ?? 1) * (isHeader ? workshop.style.table.header : 1);
    const wraps = isHeader || columns > 1 || table.columns[column]?.wrap !== false;
    const repeated = cell.repeated && atomise(workshop, cell.repeated, type, cell.place);
    const natural = Math.max(widestRun(atoms, false), repeated ? widestRun(repeated, false) : 0) * scale;
    const narrowest =
      wraps && atoms.length > 1
        ? Math.max(widestRun(atoms, true), repeated ? widestRun(repeated, true) : 0) * scale
        : natural;
    const whole =
      cell.align === "decimal" && columns === 1 && widthOf(atoms) * scale <= natural + 1e-9
        ? wholePart(atoms)
        : undefined;
    return {
      cell,
      row,
      column,
      rows,
      columns,
      isHeader,
      scale,
      atoms,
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
