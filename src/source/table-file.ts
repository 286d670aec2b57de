import { type Diagnostic, InputError } from "../diagnostics.ts";
import { decodeText } from "./decode.ts";
import { splitDelimited } from "./delimited.ts";
import { readBytes } from "./files.ts";
import { unguardFormula } from "./formula-guard.ts";
import { headerIndex } from "./header-row.ts";
import { jsonRows } from "./json-table.ts";
import { keepWithin } from "./limits.ts";

export const TABLE_EXTENSIONS = [".tsv", ".csv", ".xlsx", ".json"];

/** A table file as trimmed text, before any column has a type. Every row is as long as the header. */
export interface RawTable {
  file: string;
  header: RawRow;
  rows: RawRow[];
}

export interface RawRow {
  line: number;
  cells: string[];
}

export interface TableHints {
  /** Names that the header may hold, which tell it from a title above it. */
  columns?: string[];
  /** Takes the faults of single rows, so that the rest is still read. Without it they are thrown. */
  problems?: Diagnostic[];
}

const ZIP = "PK\x03\x04";
const OFFICE_BINARY = "\xd0\xcf\x11\xe0";

async function readRows(bytes: Buffer, file: string, columns: string[]): Promise<RawRow[]> {
  const signature = bytes.toString("latin1", 0, 4);
  if (signature === ZIP) return (await import("./workbook.ts")).readWorkbook(bytes, file, columns);
  if (/\.json$/i.test(file)) return jsonRows(await decodeText(bytes, file), file);
  if (signature !== OFFICE_BINARY) return splitDelimited(await decodeText(bytes, file), file);
  const message = "The file is an old .xls workbook, or has a password.";
  const hint = "Save it as .xlsx with no password, or as CSV.";
  throw new InputError([{ rule: "unreadable-workbook", place: { file, line: 1 }, message, hint }]);
}

/** Trims each cell, and drops the empty ones at the row's end. */
function tidy({ cells }: RawRow): void {
  for (let index = 0; index < cells.length; index++) cells[index] = unguardFormula(cells[index]?.trim() ?? "");
  while (cells.at(-1) === "") cells.pop();
}

/** A sheet often has an empty column as its margin, or between two groups. */
function withoutEmptyColumns(rows: RawRow[]): RawRow[] {
  const isUsed = rows[0]?.cells.map((_, index) => rows.some(({ cells }) => cells[index])) ?? [];
  if (isUsed.every(Boolean)) return rows;
  return rows.map(({ line, cells }) => ({ line, cells: cells.filter((_, index) => isUsed[index] ?? true) }));
}

function raggedRow(file: string, { line, cells }: RawRow, width: number): Diagnostic {
  return {
    rule: "ragged-row",
    place: { file, line },
    message: "The row has more cells than the header.",
    found: `${cells.length} cells`,
    expected: `${width} cells`,
    hint: "Look for a stray separator, a decimal comma outside quotes, or a column with no name.",
  };
}

export async function parseTable(bytes: Buffer, file: string, hints: TableHints = {}): Promise<RawTable> {
  const lines = await readRows(bytes, file, hints.columns ?? []);
  lines.forEach(tidy);
  const filled = lines.filter(({ cells }) => cells.length > 0);
  const table = filled.slice(headerIndex(filled, hints.columns ?? []));
  const line = table[0]?.line ?? 1;
  const fullWidth = table[0]?.cells.length ?? 0;
  keepWithin("columns", fullWidth, file, line);
  keepWithin("cells", fullWidth * table.length, file, line);

  const [header = { line, cells: [] }, ...rows] = withoutEmptyColumns(table);
  const width = header.cells.length;
  const problems = hints.problems ?? [];
  for (const row of rows) {
    if (row.cells.length > width) {
      problems.push(raggedRow(file, row, width));
      row.cells.length = width;
    }
    while (row.cells.length < width) row.cells.push("");
  }
  if (!hints.problems && problems.length > 0) throw new InputError(problems);
  return { file, header, rows };
}

/** Reads TSV, CSV, xlsx, or the JSON that `export` writes. docs/files.md lists the forms that are accepted. */
export async function readTableFile(file: string, hints?: TableHints): Promise<RawTable> {
  return parseTable(readBytes(file), file, hints);
}
