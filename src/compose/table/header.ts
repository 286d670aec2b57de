import type { Place } from "../../diagnostics.ts";
import type { View } from "../../edition/schema/view.ts";
import { parseInline } from "../../transcription/inline.ts";
import type { TableCell } from "../document.ts";
import type { Enrich } from "../rich-text.ts";
import type { PrintedColumn } from "./columns.ts";
import type { SlotRow } from "./slots.ts";

/** A printed column, and the block of a side-by-side table that it belongs to. Labels never join across blocks. */
export type HeadedColumn = PrintedColumn & { block: number; position: number };

export function numberRow(columns: HeadedColumn[], place: Place): SlotRow {
  return {
    slots: columns.map(({ number, position }) => ({
      content: [{ kind: "text", text: number ?? String(position) }],
      place,
    })),
  };
}

/** Header rows from each column's labels. A column with fewer levels reaches down; one without a band, through it. */
export function headerRows(columns: HeadedColumn[], view: View, place: Place, enrich: Enrich): SlotRow[] {
  const depth = Math.max(0, ...columns.map(({ label }) => label.length));
  const height = depth + (columns.some(({ band }) => band !== undefined) ? 1 : 0);
  const rows: SlotRow[] = Array.from({ length: height }, () => ({ slots: columns.map(() => null) }));
  const open: { identity: string; cell: TableCell; end: number }[] = [];
  const put = (level: number, index: number, identity: string, label: string, rest: Partial<TableCell>): void => {
    const left = open[level];
    if (label && left?.identity === identity && left.end === index && left.cell.rows === rest.rows) {
      left.cell.columns = (left.cell.columns ?? 1) + 1;
      left.end++;
      return;
    }
    const cell: TableCell = { content: enrich(parseInline(label)), place, ...rest };
    open[level] = { identity, cell, end: index + 1 };
    rows[level]?.slots.splice(index, 1, cell);
  };
  columns.forEach(({ label, band, turned, block }, index) => {
    const levels = label.length > 0 || depth === 0 ? label : [""];
    levels.forEach((words, level) => {
      const isLast = level === levels.length - 1;
      const reach = isLast ? (band === undefined ? height : depth) - level : 1;
      put(level, index, JSON.stringify([block, levels.slice(0, level + 1)]), words, {
        rows: reach,
        turned: turned && isLast,
      });
    });
    if (band !== undefined || (depth === 0 && height > 0))
      put(depth, index, `${block} ${band}`, band ?? "", { rows: 1 });
  });
  if (view.numbers === "above") rows.unshift(numberRow(columns, place));
  if (view.numbers === "below") rows.push(numberRow(columns, place));
  return rows;
}
