import type { Place } from "../diagnostics.ts";
import type { Row, Table } from "../edition/model.ts";
import { cellRecord, tablesOf } from "../edition/tables.ts";
import type { Sheet, Side } from "./model.ts";
import { withTrainsFilledIn } from "./train-cells.ts";

/** Figures by row and column, where a blank only means that the row has ended. */
export function isGrid(topic: string): boolean {
  return topic === "brake-grid" || topic === "brake-ratios";
}

/** Whether a row goes on from an earlier one: it has further columns, and agrees in those that they share. */
function continues(row: Row, earlier: Row): boolean {
  const names = Object.keys(row.cells);
  const shared = names.filter((name) => name in earlier.cells);
  return (
    shared.length < names.length &&
    shared.every((name) => row.cells[name]?.transcribed === earlier.cells[name]?.transcribed)
  );
}

/** Goes by what was transcribed, so that every reading of a book has the same rows. */
function joinRows(parts: Table[]): Row[] {
  const rows: Row[] = [];
  const positions = new Map<string, number[]>();
  for (const row of parts.flatMap((part) => part.rows)) {
    const sameKey = positions.get(row.key) ?? [];
    const position = sameKey.find((index) => continues(row, rows[index] as Row));
    if (position === undefined) {
      positions.set(row.key, [...sameKey, rows.push(row) - 1]);
      continue;
    }
    const earlier = rows[position] as Row;
    rows[position] = { ...earlier, cells: Object.assign(cellRecord(row.cells), earlier.cells) };
  }
  return rows;
}

export function sheetOf(side: Side, topic: string): Sheet | undefined {
  const parts = tablesOf(side, topic).map(withTrainsFilledIn);
  const [first] = parts;
  if (!first) return undefined;
  if (parts.length === 1) return { topic, parts, columns: first.columns, key: first.key, rows: first.rows };
  const columns = [...new Map(parts.flatMap((part) => part.columns).map((column) => [column.name, column])).values()];
  if (isGrid(topic)) columns.sort((a, b) => (Number(a.name) || 0) - (Number(b.name) || 0));
  return { topic, parts, columns, key: [...new Set(parts.flatMap((part) => part.key))], rows: joinRows(parts) };
}

/** The table that a row or a cell was read from. */
export function partOf({ parts }: Sheet, { place }: { place: Place }): Table {
  return parts.find((part) => part.place.file === place.file) ?? (parts[0] as Table);
}
