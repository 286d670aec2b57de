import type { RawRow } from "./table-file.ts";

const MOST_TITLE_ROWS = 10;
const SAMPLE_ROWS = 100;

/** A column's name without what people vary: the letter case, and a space, hyphen or underscore between words. */
export function looseName(name: string): string {
  return name.toLowerCase().replace(/[\s_-]+/g, "-");
}

const hasLetter = (cell: string): boolean => /\p{L}/u.test(cell);

/** How many of the filled rows are a title above the header. */
export function headerIndex(rows: RawRow[], columns: string[]): number {
  const sample = rows.slice(0, SAMPLE_ROWS).map(({ cells }) => cells.filter(Boolean));
  const top = sample.slice(0, MOST_TITLE_ROWS + 1);
  const known = new Set(columns.map(looseName));
  const matches = top.map((cells) => cells.filter((cell) => known.has(looseName(cell))).length);
  const named = matches.indexOf(Math.max(1, ...matches));
  // A header's own width rules out a data row that happens to hold a column's name.
  if (named >= 0 && top.slice(0, named).every((cells) => cells.length < Math.max(2, top[named]?.length ?? 0))) {
    return named;
  }

  const widest = Math.max(0, ...top.map((cells) => cells.length));
  const isSetApart = (index: number): boolean => (rows[index + 1]?.line ?? 0) > (rows[index]?.line ?? 0) + 1;
  const narrow = top.findIndex((cells) => cells.length > widest / 2);
  const first = narrow > 0 && isSetApart(narrow - 1) ? narrow : top.findIndex((cells) => cells.length > 1);
  if (first <= 0) return 0;
  // One column of figures with decimal commas, or with one ragged row, is not a title and a table.
  const below = rows.slice(first, SAMPLE_ROWS);
  const isTable = below.filter(({ cells }) => cells.length > 1).length > below.length / 2 && below.length > 1;
  const names = top[first] ?? [];
  if (!isTable || !names.some(hasLetter)) return 0;
  if (isSetApart(first - 1)) return first;
  // Straight above two columns, one cell is more likely a header that lacks a name.
  const start = (index: number): number => rows[index]?.cells.findIndex(Boolean) ?? 0;
  return names.length > 2 || (names.every(hasLetter) && start(first - 1) <= start(first)) ? first : 0;
}
