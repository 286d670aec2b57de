import { readText } from "./files.ts";

export const TABLE_EXTENSIONS = [".tsv"];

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

export async function readTableFile(file: string): Promise<RawTable> {
  const [header = { line: 1, cells: [] }, ...rows] = (await readText(file))
    .split("\n")
    .map((text, index) => ({ line: index + 1, cells: text.split("\t").map((cell) => cell.trim()) }))
    .filter(({ cells }) => cells.some(Boolean));
  return { file, header, rows };
}
