import type { TableRow } from "../../compose/document.ts";
import type { Hyphenate } from "../text/hyphenation.ts";
import { heightOf, type Line, setLines } from "../text/lines.ts";
import type { Matrix, PlacedCell } from "./matrix.ts";
import type { Measured } from "./measure.ts";
import { braceRoom, type Widths } from "./widths.ts";

export interface Copy {
  lines: Line[];
  /** In points, as are all heights here. */
  height: number;
}

export interface SetCell {
  placed: PlacedCell;
  full: Copy;
  /** As it is set under the row above. */
  usual: Copy;
}

export interface SetRow {
  source: Omit<TableRow, "cells">;
  cells: SetCell[];
  /** Without the space above it: in the run of rows, and as a page's first, where nothing is dittoed. */
  height: number;
  firstHeight: number;
  /** A cell reaches from this row into the next. */
  tied: boolean;
  /** A cell has several lines; a figure stands between this row and the next. */
  isTall: boolean;
  hasBetween: boolean;
}

export interface Setting {
  widths: Widths;
  leading: number;
  /** Above and below each row's type, in points. */
  air: number;
  hyphenate: Hyphenate;
}

const NO_COPY: Copy = { lines: [], height: 0 };

/** A cell's later lines are indented where dots lead on from its last. */
export function hangOf({ cell }: PlacedCell): number {
  return cell.leaders && (cell.align ?? "left") === "left" ? 0.8 : 0;
}

function innerWidth(placed: PlacedCell, { columns, padding }: Widths): number {
  let width = -2 * padding - braceRoom(placed);
  for (let index = 0; index < placed.columns; index++) width += columns[placed.column + index] ?? 0;
  return width;
}

function copyOf(lines: Line[], placed: PlacedCell, { widths, leading }: Setting): Copy {
  let height = 0;
  for (let index = 0; index < lines.length; index++) height += heightOf(lines[index] as Line, leading);
  return { lines, height: height * widths.size * placed.scale };
}

function setCopy(placed: PlacedCell, { atoms, unbroken, natural }: Measured, setting: Setting): Copy {
  if (atoms.length === 0) return NO_COPY;
  const room = placed.cell.turned || !placed.wraps ? 1e6 : innerWidth(placed, setting.widths) / placed.scale + 1e-4;
  if (unbroken && natural <= room && !placed.cell.turned) return copyOf(unbroken, placed, setting);
  const hang = placed.narrowest / placed.scale + hangOf(placed) <= room ? hangOf(placed) : 0;
  const lines = setLines(
    atoms,
    { first: room, rest: room - hang, justified: placed.cell.align === "justify" },
    setting.hyphenate,
  );
  if (!placed.cell.turned) return copyOf(lines, placed, setting);
  return { lines, height: (placed.natural + setting.widths.padding) * setting.widths.size * setting.widths.narrow };
}

export function setRows({ rows, source }: Matrix, setting: Setting): SetRow[] {
  const least = setting.widths.size * setting.leading;
  const spanning: SetCell[] = [];
  const set = rows.map((placedCells, index): SetRow => {
    let height = 0;
    let firstHeight = 0;
    let isTall = false;
    let hasBetween = false;
    const cells = placedCells.map((placed) => {
      const full = setCopy(placed, placed.text, setting);
      const usual = placed.repeated ? setCopy(placed, placed.repeated, setting) : full;
      if (usual.lines.length > 1) isTall = true;
      if (placed.cell.between && full.height > 0) hasBetween = true;
      if (placed.rows === 1) {
        height = Math.max(height, usual.height);
        firstHeight = Math.max(firstHeight, full.height);
      }
      const cell = { placed, full, usual };
      if (placed.rows > 1) spanning.push(cell);
      return cell;
    });
    const padded = (own: number): number => (own || least * (cells[0]?.placed.scale ?? 1)) + 2 * setting.air;
    return {
      source: source[index] ?? {},
      cells,
      height: padded(height),
      firstHeight: padded(Math.max(height, firstHeight)),
      tied: false,
      isTall,
      hasBetween,
    };
  });
  for (const { placed, full } of spanning) {
    const covered = set.slice(placed.row, placed.row + placed.rows);
    const lacking =
      Math.max(0, full.height + 2 * setting.air - covered.reduce((total, row) => total + row.height, 0)) / placed.rows;
    covered.forEach((row, index) => {
      row.height += lacking;
      row.firstHeight += lacking;
      row.tied ||= index < placed.rows - 1;
    });
  }
  return set;
}

/** A row that is taller than a page, as several that each hold a few of its lines. */
export function sliced(row: SetRow, setting: Setting): SetRow[] {
  const LINES = 2;
  const count = Math.ceil(Math.max(...row.cells.map(({ full }) => full.lines.length)) / LINES);
  return Array.from({ length: count }, (_, index) => {
    const cells = row.cells.map(({ placed, full }) => {
      const copy = copyOf(full.lines.slice(index * LINES, (index + 1) * LINES), placed, setting);
      const leaders = placed.cell.leaders && (index + 1) * LINES >= full.lines.length;
      return {
        placed: { ...placed, cell: { ...placed.cell, valign: "top" as const, leaders } },
        full: copy,
        usual: copy,
      };
    });
    const height = Math.max(...cells.map(({ full }) => full.height)) + (index === count - 1 ? 2 * setting.air : 0);
    const isTall = cells.some(({ usual }) => usual.lines.length > 1);
    const source = index === 0 ? row.source : {};
    return { source, cells, height, firstHeight: height, tied: false, isTall, hasBetween: false };
  });
}
