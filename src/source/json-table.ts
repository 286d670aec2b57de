import { InputError } from "../diagnostics.ts";
import { guardFormula } from "./formula-guard.ts";
import { keepWithin } from "./limits.ts";
import type { RawRow } from "./table-file.ts";

interface ExportedTable {
  columns: { name: string }[];
  rows: { cells: Record<string, string | number | null> }[];
}

function tableOf(text: string, file: string): string[][] {
  const { columns, rows } = JSON.parse(text) as ExportedTable;
  keepWithin("rows", rows.length + 1, file);
  keepWithin("cells", (rows.length + 1) * columns.length, file);
  const names = columns.map(({ name }) => name.normalize("NFC"));
  const textOf = (value: unknown): string => {
    if (typeof value === "object" && value !== null) throw new TypeError("A cell is not a single value.");
    return String(value ?? "");
  };
  return [
    names,
    ...rows.map(({ cells }) => names.map((name) => textOf(Object.hasOwn(cells, name) ? cells[name] : ""))),
  ];
}

/** The rows of a table as `export --format json` writes it: the header on line 1, and a row on each line after it. */
export function jsonRows(text: string, file: string): RawRow[] {
  try {
    // JSON holds no guards, so an apostrophe that starts a cell must survive the reader.
    return tableOf(text, file).map((cells, index) => ({ line: index + 1, cells: cells.map(guardFormula) }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError([
      {
        rule: "json-table",
        place: { file, line: 1 },
        message: "The file is not a table in JSON.",
        expected: '{"columns": [{"name": …}], "rows": [{"cells": {…}}]}',
        hint: "Use a file from export --format json, or save the table as CSV.",
      },
    ]);
  }
}
