import type { Edition, Row, Table } from "../edition/model.ts";
import { textIn } from "../edition/tables.ts";
import { TRAIN_TOPICS } from "../edition/train-topics.ts";

export interface TableRow {
  table: Table;
  row: Row;
}

export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function neighbours<T>(items: T[]): [T, T][] {
  return items.slice(1).map((item, index) => [items[index] as T, item]);
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? 0;
}

export function rowsOf(edition: Edition, ...topics: string[]): TableRow[] {
  const tables = edition.tables.filter(({ topic }) => topics.includes(topic));
  return tables.flatMap((table) => table.rows.map((row) => ({ table, row })));
}

/** The train tables have rules of their own. */
export function generalTables(edition: Edition): Table[] {
  return edition.tables.filter(({ topic }) => !Object.hasOwn(TRAIN_TOPICS, topic));
}

export function hasColumn(table: Table, name: string, type?: string): boolean {
  return table.columns.some((column) => column.name === name && (type === undefined || column.type === type));
}

/** Stretches of consecutive rows that agree in these columns. A blank cell goes on with the run above it. */
export function runsOf(table: Table, columns: string[]): Row[][] {
  const runs: Row[][] = [];
  const current = new Map<string, unknown>();
  for (const row of table.rows) {
    const changed = columns.filter((name) => (row.cells[name]?.value ?? current.get(name)) !== current.get(name));
    for (const name of changed) current.set(name, row.cells[name]?.value);
    if (changed.length > 0 || runs.length === 0) runs.push([]);
    runs.at(-1)?.push(row);
  }
  return runs;
}

/** The line description, one list of rows for each direction. */
export function describedDirections(edition: Edition): Map<string, TableRow[]> {
  return groupBy(rowsOf(edition, "line-description"), ({ row }) => textIn(row, "direction") ?? "");
}
