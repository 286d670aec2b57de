import { keepWithin } from "../source/limits.ts";
import type { Note, OcrTable } from "./blocks.ts";
import { readMarkup } from "./markup.ts";

/** A table and the index of the line after it. */
export interface Found {
  table: OcrTable;
  end: number;
}

export interface Reader {
  file: string;
  lines: string[];
  notes: Note[];
}

interface TypedRow {
  line: number;
  cells: string[];
}

const LIST_MARK = /^\s*(?:[-•*]|\d{1,3}[.)]|[a-z]\))$/;

const filled = (cells: string[]): string[] => cells.filter((cell) => cell.trim());

function commonest(values: number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 0;
}

/** Cells are counted from the left and never moved. A row of another length is reported. */
function tableOf({ file, notes }: Reader, typed: TypedRow[], marked: number, usual?: number): OcrTable {
  const line = typed[0]?.line ?? 1;
  const expected = usual ?? commonest(typed.map(({ cells }) => cells.length));
  const width = typed.reduce((most, { cells }) => Math.max(most, cells.findLastIndex((cell) => cell.trim()) + 1), 1);
  keepWithin("columns", width, file, line);
  keepWithin("cells", width * typed.length, file, line);
  const rows = typed.map(({ line: at, cells }) => {
    if (cells.length < Math.min(expected, width) || filled(cells.slice(expected)).length > 0) {
      notes.push({
        rule: "ragged-row",
        line: at,
        message: `The row has ${cells.length < expected ? "fewer" : "more"} cells than its table; they are placed from the left.`,
        found: `${cells.length} cells`,
        expected: `${expected} cells`,
        hint: "Check that each cell stands in its column.",
      });
    }
    const read = (_: unknown, index: number) => ({ spans: readMarkup(cells[index]?.trim() ?? "", at, notes) });
    return { line: at, cells: Array.from({ length: width }, read) };
  });
  return { kind: "table", line, rows, marked };
}

function run(lines: string[], start: number, goesOn: (text: string, index: number) => boolean): number {
  let end = start;
  while (end < lines.length && goesOn(lines[end] ?? "", end)) end++;
  return end;
}

function rowsOf(lines: string[], start: number, end: number, split: (text: string) => string[]): TypedRow[] {
  return lines.slice(start, end).map((text, index) => ({ line: start + index + 1, cells: split(text) }));
}

export function tabTable(reader: Reader, start: number): Found | undefined {
  const { lines } = reader;
  const tabs = (index: number): number => (lines[index] ?? "").split("\t").length - 1;
  const [first = "", ...others] = (lines[start] ?? "").split("\t");
  const isPoint = others.length === 1 && LIST_MARK.test(first) && /\p{L}.* .* /u.test(others[0] ?? "");
  // An indented line is text, unless it heads a table.
  const isIndent = !first.trim() && filled(others).length < 2 && filled(lines[start + 1]?.split("\t") ?? []).length < 2;
  if (others.length === 0 || isPoint || isIndent) return undefined;
  // An editor may have stripped the tabs after a heading within the table.
  const isWithin = (text: string, index: number): boolean =>
    text.trim() !== "" && !text.startsWith("#") && tabs(index - 1) > 0 && tabs(index - 1) === tabs(index + 1);
  const end = run(lines, start, (text, index) => text.includes("\t") || isWithin(text, index));
  const rows = rowsOf(lines, start, end, (text) => text.split("\t"));
  return { table: tableOf(reader, rows, 0), end };
}

const isDelimiter = (text = ""): boolean => /^[\s|:-]+$/.test(text) && text.includes("|") && text.includes("-");
const isFenced = (text = ""): boolean => /^\s*\|.*[^|\s].*\|\s*$/.test(text);

export function pipeTable(reader: Reader, start: number): Found | undefined {
  const { lines } = reader;
  const first = (lines[start] ?? "").replace(/^\s*[-*] +(?=\|)/, "").trim();
  const hasHeader = first.includes("|") && isDelimiter(lines[start + 1]);
  if (!hasHeader && !(isFenced(first) && isFenced(lines[start + 1]))) return undefined;
  const parts = (text: string): string[] => text.trim().split(/(?<!\\)\|/);
  const usual = hasHeader ? filled(parts(lines[start + 1] ?? "")).length : undefined;
  const split = (text: string): string[] => {
    const cells = parts(text);
    // Without pipes at the table's edges, one at a row's edge stands beside an empty cell.
    if (!first.startsWith("|") && cells.length <= (usual ?? 0)) return cells;
    return cells.slice(cells[0] ? 0 : 1, cells.at(-1) ? undefined : -1);
  };
  const body = start + (hasHeader ? 2 : 1);
  const end = run(lines, body, (text, index) => text.includes("|") && !(hasHeader && isDelimiter(lines[index + 1])));
  const rows = [{ line: start + 1, cells: split(first) }, ...rowsOf(lines, body, end, split)];
  return { table: tableOf(reader, rows, hasHeader ? 1 : 0, usual), end };
}

const bySpaces = (text: string): string[] => text.trim().split(/ {3,}|(?<= {2})(?<=\S {2})(?=\d)/);

function byLeaders(text: string): string[] {
  const match = /^(.*\p{L}.*(?:\.{3}|\. \. \.|…)) ?([^.\s].{0,23})$/u.exec(text.length < 200 ? text.trim() : "");
  return match ? match.slice(1) : [text];
}

/** Plain OCR text has no tabs: its columns are parted by leaders, or by runs of spaces. */
export function spacedTable(reader: Reader, start: number): Found | undefined {
  const { lines } = reader;
  for (const [split, fewest] of [[bySpaces, 3] as const, [byLeaders, 2] as const]) {
    const width = split(lines[start] ?? "").length;
    if (width < 2 || LIST_MARK.test(split(lines[start] ?? "")[0] ?? "")) continue;
    const end = run(lines, start, (text) => split(text).length === width);
    if (end - start >= fewest) return { table: tableOf(reader, rowsOf(lines, start, end, split), 0), end };
  }
  return undefined;
}
