import type { Place } from "../diagnostics.ts";
import type { Cell, Column, Edition, Row, Table } from "./model.ts";
import { canonicalText, parseValue, type ValueType } from "./values.ts";

export function tablesOf(edition: Pick<Edition, "tables">, topic: string): Table[] {
  return edition.tables.filter((table) => table.topic === topic);
}

export function restColumns(table: Table): Column[] {
  return table.columns.filter((column) => column.rest);
}

export function numberIn(row: Row, column: string): number | undefined {
  const value = row.cells[column]?.value;
  return typeof value === "number" ? value : undefined;
}

/** A text value without its footnote marks. */
export function textIn(row: Row, column: string): string | undefined {
  const value = row.cells[column]?.value;
  return typeof value === "string" ? value : undefined;
}

export function makeCell(type: ValueType, text: string, place: Place, transcribed = text): Cell {
  return { text, value: text === "" ? null : (parseValue(type, text)?.value ?? null), transcribed, place };
}

const NO_CELLS: object = Object.create(null);

/** Inherits nothing, so that a column may be called "constructor". With no prototype at all it would be slow to read. */
export function cellRecord(cells?: Record<string, Cell>): Record<string, Cell> {
  return cells ? Object.assign(Object.create(NO_CELLS), cells) : Object.create(NO_CELLS);
}

export function withKeys(rows: Omit<Row, "key">[], keyColumns: Column[]): Row[] {
  const seen = new Map<string, number>();
  return rows.map((row) => {
    const parts = keyColumns.map(({ name, type }) => canonicalText(type, row.cells[name]?.transcribed ?? ""));
    const key = parts.filter(Boolean).join(" / ");
    const occurrence = (seen.get(key) ?? 0) + 1;
    seen.set(key, occurrence);
    return { ...row, key: occurrence > 1 ? `${key} #${occurrence}` : key };
  });
}
