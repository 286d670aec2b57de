import type { TableBlock } from "../../compose/document.ts";
import { widestRun } from "../text/lines.ts";
import { inSyllables } from "../text/syllables.ts";
import type { Workshop } from "../workshop.ts";
import type { PlacedCell } from "./matrix.ts";

export const BRACE_WIDTH = 0.7;
const ARROW_WIDTH = 0.7;
const LEADER_ROOM = 1;
const TIGHT_PADDING = 0.22;
/** A word that is not worth hyphenating to save width. */
const SHORT_WORD = 2.5;
const TURNED_LINE = 1.15;

export interface Widths {
  /** Type size in points, and its horizontal scale. */
  size: number;
  narrow: number;
  /** In ems of the condensed type. */
  padding: number;
  columns: number[];
  /** For each column of figures: the widest parts before and after the decimal sign. */
  figures: { whole: number; fraction: number }[];
}

/** What a table's columns ask for, in ems, and so at every type size that is tried. */
export interface Needs {
  figures: Widths["figures"];
  withLeaders: Set<number>;
  /** Widths with words hyphenated, with words whole, with the body's lines whole, and with the header's too. */
  pieces: () => number[];
  words: number[];
  lines: () => number[];
  all: () => number[];
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

export function braceRoom({ cell }: PlacedCell): number {
  return cell.brace ? BRACE_WIDTH : 0;
}

function figureBlocks(count: number, cells: PlacedCell[]): Widths["figures"] {
  const figures = Array.from({ length: count }, () => ({ whole: 0, fraction: 0 }));
  cells.forEach(({ column, whole, natural }) => {
    const block = figures[column];
    if (!block || whole === undefined) return;
    if (whole > block.whole) block.whole = whole;
    if (natural - whole > block.fraction) block.fraction = natural - whole;
  });
  return figures;
}

/** Each column's width if every cell gets `need`. Cells of one column come first; a span shares what it still lacks. */
function columnNeeds(
  table: TableBlock,
  cells: PlacedCell[],
  floor: number[],
  padding: number,
  need: (cell: PlacedCell) => number,
): number[] {
  const widths = floor.map((least, index) => Math.max(least, table.columns[index]?.width ?? 0));
  const needed = (placed: PlacedCell): number => {
    if (placed.cell.turned)
      return (
        placed.scale * TURNED_LINE * (1 + placed.text.atoms.filter(({ kind }) => kind === "break").length) + padding
      );
    return need(placed) + braceRoom(placed) + 2 * padding;
  };
  const spanning: PlacedCell[] = [];
  cells.forEach((placed) => {
    if (placed.columns > 1) spanning.push(placed);
    else if (placed.natural > 0 || placed.cell.turned)
      widths[placed.column] = Math.max(widths[placed.column] ?? 0, needed(placed));
  });
  for (const placed of spanning.sort((a, b) => a.columns - b.columns)) {
    const covered = widths.slice(placed.column, placed.column + placed.columns);
    const lacking = needed(placed) - sum(covered);
    if (lacking > 0)
      widths.splice(placed.column, placed.columns, ...covered.map((width) => width + lacking / placed.columns));
  }
  return widths;
}

/**
 * Widths between `least` and `most` that add up to `room`. Narrow columns get all that they want, and the others
 * share the rest by the square root of their wants, which keeps the rows lowest.
 */
function share(least: number[], most: number[], room: number): number[] {
  const at = (level: number): number[] =>
    most.map((high, index) => Math.max(least[index] ?? 0, Math.min(level * Math.sqrt(high), high)));
  let low = 0;
  let high = Math.sqrt(Math.max(...most));
  for (let step = 0; step < 30; step++) {
    if (sum(at((low + high) / 2)) > room) high = (low + high) / 2;
    else low = (low + high) / 2;
  }
  return at(low);
}

function grown(table: TableBlock, withLeaders: Set<number>, widths: number[], room: number): number[] {
  const shares = table.columns.map(
    ({ grow, width, arrow }, index) => grow ?? (width !== undefined || arrow ? 0 : withLeaders.has(index) ? 3 : 1),
  );
  const spare = room - sum(widths);
  const total = sum(shares);
  return widths.map((width, index) => width + (total > 0 ? (spare * (shares[index] ?? 0)) / total : 0));
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

export function needsOf({ style, hyphenate }: Workshop, table: TableBlock, cells: PlacedCell[]): Needs {
  const figures = figureBlocks(table.columns.length, cells);
  const floor = (padding: number): number[] =>
    figures.map(
      ({ whole, fraction }, index) =>
        Math.max(whole + fraction, table.columns[index]?.arrow ? ARROW_WIDTH : 0.5) + 2 * padding,
    );
  const isFixed = ({ column, columns }: PlacedCell): boolean =>
    columns === 1 && table.columns[column]?.width !== undefined;
  const inPieces = (placed: PlacedCell): number =>
    placed.wraps && placed.text.narrowest > SHORT_WORD
      ? Math.max(widestRun(inSyllables(placed.text.atoms, hyphenate), true), placed.repeated?.narrowest ?? 0) *
        placed.scale
      : placed.narrowest;
  const { padding } = style.table;
  const words = columnNeeds(table, cells, floor(padding), padding, (placed) =>
    isFixed(placed) ? inPieces(placed) : placed.narrowest,
  );
  const lines = once(() =>
    columnNeeds(table, cells, words, padding, (placed) =>
      placed.isHeader || placed.columns > 1 || isFixed(placed) ? 0 : placed.natural,
    ),
  );
  const all = once(() =>
    columnNeeds(table, cells, lines(), padding, (placed) =>
      isFixed(placed) ? 0 : placed.natural + (placed.cell.leaders ? LEADER_ROOM : 0),
    ),
  );
  const pieces = once(() => columnNeeds(table, cells, floor(TIGHT_PADDING), TIGHT_PADDING, inPieces));
  const withLeaders = new Set(cells.filter(({ cell }) => cell.leaders).map(({ column }) => column));
  return { figures, withLeaders, pieces, words, lines, all };
}

/** Fits the columns into `room` points: by wrapping, then hyphenating, then condensing, then with smaller type. */
export function fitWidths(
  { style }: Workshop,
  table: TableBlock,
  needs: Needs,
  room: number,
  size: number,
): Widths | undefined {
  const { figures, words } = needs;
  const ems = room / size;
  const done = (columns: number[], padding = style.table.padding): Widths => ({
    size,
    narrow: 1,
    padding,
    columns,
    figures,
  });
  if (sum(words) <= ems) {
    const lines = needs.lines();
    if (sum(lines) > ems) return done(share(words, lines, ems));
    const all = needs.all();
    if (sum(all) > ems) return done(share(lines, all, ems));
    return done(table.width === "full" ? grown(table, needs.withLeaders, all, ems) : all);
  }
  const pieces = needs.pieces();
  if (sum(pieces) <= ems) return done(share(pieces, words, ems), TIGHT_PADDING);

  const squeeze = ems / sum(pieces);
  const narrow = Math.max(style.fit.narrowest, squeeze);
  const smaller = (size * squeeze) / narrow;
  return smaller < Math.min(size, style.fit.smallest)
    ? undefined
    : { size: smaller, narrow, padding: TIGHT_PADDING, columns: pieces, figures };
}
