import type { Place } from "../../diagnostics.ts";
import type { RuleWeight, TableCell, TableRow } from "../document.ts";

/** A row with one slot for each column; null where a cell from the left or from above covers it. */
export interface SlotRow extends Omit<TableRow, "cells"> {
  slots: (TableCell | null)[];
  blockBreak?: boolean;
}

export function emptySlots(count: number, place: Place): TableCell[] {
  return Array.from({ length: count }, () => ({ content: [], place }));
}

export function toRow({ slots, blockBreak: _, ...row }: SlotRow): TableRow {
  return { ...row, cells: slots.filter((slot) => slot !== null) };
}

/** Blocks of rows side by side, as one run of rows. A block's rules stay within that block. */
export function sideBySide(blocks: { rows: SlotRow[]; columns: number }[], place: Place): SlotRow[] {
  const ruled = (row: SlotRow, rule: RuleWeight | undefined): SlotRow["slots"] =>
    row.slots.map((slot) => (slot && rule ? { rule, ...slot } : slot));
  return Array.from({ length: Math.max(...blocks.map(({ rows }) => rows.length)) }, (_, index) => {
    const parts = blocks.map(({ rows, columns }): SlotRow => rows[index] ?? { slots: emptySlots(columns, place) });
    return {
      slots: parts.flatMap((part) => ruled(part, index > 0 ? part.rule : undefined)),
      pageBreak: parts.some((part) => part.pageBreak),
      keep: parts.some((part) => part.keep),
    };
  });
}

export function splitBefore(
  rows: SlotRow[],
  starts: (row: SlotRow, index: number) => boolean | undefined,
): SlotRow[][] {
  const parts: SlotRow[][] = [];
  rows.forEach((row, index) => {
    if (index === 0 || starts(row, index)) parts.push([]);
    parts.at(-1)?.push(row);
  });
  return parts;
}

/** Splits rows where the view says, or else as evenly as cells of several rows and headings allow. */
export function intoBlocks(rows: SlotRow[], count: number): SlotRow[][] {
  const even = Math.ceil(rows.length / count);
  const isMarked = rows.some((row, index) => index > 0 && row.blockBreak);
  let start = 0;
  let coveredUntil = 0;
  let made = 1;
  const reach = (row: SlotRow | undefined, index: number): number =>
    index + Math.max(row?.keep ? 2 : 1, ...(row?.slots ?? []).map((slot) => slot?.rows ?? 1));
  const blocks = splitBefore(rows, (row, index) => {
    coveredUntil = Math.max(coveredUntil, reach(rows[index - 1], index - 1));
    const starts = made < count && (isMarked ? row.blockBreak : index - start >= even && index >= coveredUntil);
    if (starts) {
      start = index;
      made = made + 1;
    }
    return starts;
  });
  return Array.from({ length: count }, (_, index) => blocks[index] ?? []);
}
