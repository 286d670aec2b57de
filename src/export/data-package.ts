import type { Column, Edition, Table } from "../edition/model.ts";
import { expectedValue, LOST } from "../edition/values.ts";

export interface WrittenTable {
  table: Table;
  path: string;
  /** As they stand in the file, the header first. */
  rows: string[][];
}

const MISSING_VALUES = ["", "—", "–", "−", "'-", LOST];

/** The names of a package and its resources may hold only a–z, digits and a few signs. */
function slug(name: string): string {
  return name
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[^a-z\d._]+/g, "-");
}

/** A column is typed as figures only if every cell is one, since a footnote's mark makes a figure text. */
function fieldType({ type }: Column, texts: string[]): object {
  const all = (pattern: RegExp): boolean => texts.every((text) => pattern.test(text));
  if (["speed", "tons", "integer"].includes(type) && all(/^\d+$/)) return { type: "integer" };
  if (!["km", "gradient", "number"].includes(type)) return { type: "string" };
  if (all(/^-?\d+(?:\.\d+)?$/)) return { type: "number" };
  return all(/^-?\d+(?:,\d+)?$/) ? { type: "number", decimalChar: "," } : { type: "string" };
}

function tableSchema({ table, rows: [names = [], ...rows] }: WrittenTable): object {
  const given = table.columns.map((_, index) =>
    rows.map((row) => row[index] ?? "").filter((text) => !MISSING_VALUES.includes(text)),
  );
  const fields = table.columns.map((column, index) => ({
    name: names[index],
    ...fieldType(column, given[index] ?? []),
    description: `Holds ${expectedValue(column.type)}.`,
    valueType: column.type,
  }));
  const keyIndexes = table.key.map((key) => table.columns.findIndex(({ name }) => name === key));
  const isKey =
    keyIndexes.length > 0 &&
    keyIndexes.every((index) => given[index]?.length === rows.length) &&
    new Set(table.rows.map(({ cells }) => JSON.stringify(table.key.map((key) => cells[key]?.value)))).size ===
      rows.length;
  const primaryKey = isKey ? keyIndexes.map((index) => names[index]) : undefined;
  return { fields, missingValues: MISSING_VALUES, primaryKey };
}

/** The descriptor of a Frictionless tabular data package. */
export function dataPackage({ id, book, reading }: Edition, written: WrittenTable[], delimiter: string): object {
  const slugs = written.map(({ table }) => slug(table.name));
  return {
    profile: "tabular-data-package",
    name: slug(id),
    title: book.title,
    reading,
    resources: written.map((entry, index) => ({
      profile: "tabular-data-resource",
      name: slugs.indexOf(slugs[index] ?? "") === index ? slugs[index] : `${slugs[index]}--${index + 1}`,
      title: entry.table.name,
      topic: entry.table.topic,
      path: entry.path,
      format: "csv",
      mediatype: "text/csv",
      encoding: "utf-8",
      dialect: { delimiter, lineTerminator: "\n", doubleQuote: true },
      schema: tableSchema(entry),
    })),
  };
}
