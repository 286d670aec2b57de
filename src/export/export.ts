import type { Edition, Table } from "../edition/model.ts";
import { guardFormula, toCsv } from "./csv.ts";
import { dataPackage } from "./data-package.ts";

export interface ExportOptions {
  format?: "csv" | "json";
  /** CSV with semicolons and a byte-order mark, which a Swedish Excel opens with a double click. */
  excel?: boolean;
}

export interface ExportedFile {
  name: string;
  text: string;
}

function csvRows({ columns, rows }: Table): string[][] {
  const names = columns.map(({ name }) => name);
  const texts = rows.map(({ cells }) => names.map((name) => cells[name]?.text ?? ""));
  return [names, ...texts].map((row) => row.map(guardFormula));
}

// One row on each line, so that a row has the same line as in a TSV file.
function jsonText({ id, reading }: Edition, { name, topic, key, columns, rows }: Table): string {
  const head = { book: id, reading, name, topic, key, columns: columns.map(({ name, type }) => ({ name, type })) };
  const lines = rows.map((row) => {
    const each = (part: "text" | "value"): object =>
      Object.fromEntries(columns.map(({ name }) => [name, row.cells[name]?.[part]]));
    return `\n${JSON.stringify({ key: row.key, cells: each("text"), values: each("value") })}`;
  });
  return `${JSON.stringify(head).slice(0, -1)},"rows":[${lines.join(",")}\n]}\n`;
}

/** A file for each table of the edition, in the edition's reading, and with CSV a datapackage.json. */
export function exportTables(edition: Edition, { format = "csv", excel }: ExportOptions = {}): ExportedFile[] {
  if (format === "json") {
    return edition.tables.map((table) => ({ name: `${table.name}.json`, text: jsonText(edition, table) }));
  }
  const delimiter = excel ? ";" : ",";
  const written = edition.tables.map((table) => ({ table, path: `${table.name}.csv`, rows: csvRows(table) }));
  return [
    ...written.map(({ path, rows }) => ({ name: path, text: (excel ? "\uFEFF" : "") + toCsv(rows, delimiter) })),
    { name: "datapackage.json", text: `${JSON.stringify(dataPackage(edition, written, delimiter), null, 2)}\n` },
  ];
}
