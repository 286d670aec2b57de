import { keepWithin } from "../source/limits.ts";
import type { OcrCell, OcrRow, OcrTable } from "./blocks.ts";
import { readMarkup } from "./markup.ts";
import type { Reader } from "./text-tables.ts";

interface TypedCell {
  markup: string;
  isHeader: boolean;
  columns: number;
  rows: number;
}

interface TypedRow {
  line: number;
  cells: TypedCell[];
}

export interface HtmlTable {
  table: OcrTable;
  /** The caption, and any other text that stands in no cell. */
  loose: string;
  /** The index of the table's last line, and what follows the table on it. */
  last: number;
  rest: string;
}

const TAG = /(<\/?(?:table|thead|tbody|tfoot|tr|td|th|caption|colgroup|col)(?:[\s/][^<>]*)?>)/i;

function spanOf(tag: string, name: string): number {
  return Math.max(1, Number(new RegExp(`${name}\\s*=\\s*["']?(\\d{1,9})`, "i").exec(tag)?.[1] ?? 1));
}

/** Puts each cell in the first slot of its row that no cell from above reaches into. */
function placed({ file, notes }: Reader, typed: TypedRow[]): OcrRow[] {
  const slots = typed.map((): (OcrCell | undefined)[] => []);
  typed.forEach(({ line, cells }, row) => {
    let column = 0;
    for (const { markup, columns, rows: wanted } of cells) {
      while (slots[row]?.[column]) column++;
      keepWithin("columns", column + columns, file, line);
      keepWithin("cells", (column + columns) * typed.length, file, line);
      const covered = slots.slice(row, row + wanted);
      for (const own of covered) for (let at = column; at < column + columns; at++) own[at] ??= { spans: [] };
      slots[row]?.splice(column, 1, { spans: readMarkup(markup.trim(), line, notes), columns, rows: covered.length });
      column += columns;
    }
  });
  const width = slots.reduce((most, own) => Math.max(most, own.length), 1);
  return typed.map(({ line }, row) => {
    const count = slots[row]?.filter(Boolean).length ?? 0;
    if (count < width) {
      notes.push({
        rule: "ragged-row",
        line,
        message: "The row has fewer cells than its table; they are placed from the left.",
        found: `${count} cells`,
        expected: `${width} cells`,
        hint: "Check that each cell stands in its column.",
      });
    }
    return { line, cells: Array.from({ length: width }, (_, column) => slots[row]?.[column] ?? { spans: [] }) };
  });
}

/** The table that opens on this line. End tags may be missing, as HTML allows and as cut-off output has it. */
export function htmlTable(reader: Reader, start: number): HtmlTable {
  const { lines, notes } = reader;
  const typed: TypedRow[] = [];
  let [row, cell]: [TypedRow | undefined, TypedCell | undefined] = [undefined, undefined];
  let [depth, inHead, loose] = [0, false, ""];
  const add = (text: string): void => {
    if (cell) cell.markup += text;
    else loose += text;
  };
  const finish = (last: number, rest: string): HtmlTable => {
    const rows = typed.filter(({ cells }, index) => cells.length > 0 || index > 0);
    const body = rows.findIndex(({ cells }) => cells.some(({ isHeader, markup }) => !isHeader && markup.trim()));
    const marked = Math.max(0, body);
    const table: OcrTable = { kind: "table", line: start + 1, rows: placed(reader, rows), marked, hasSpans: true };
    return { table, loose: loose.trim(), last, rest };
  };
  let index = start;
  for (; index < lines.length; index++) {
    const text = lines[index] ?? "";
    const pieces = text.split(TAG);
    if (index > start && !lines[index - 1]?.trim() && /^\s*[^<\s]/.test(text) && (!cell || text.startsWith("#"))) break;
    for (const [position, piece] of pieces.entries()) {
      const tag = position % 2 === 1 ? /^<(\/?[a-z]+)/i.exec(piece)?.[1]?.toLowerCase() : undefined;
      if (tag === "table" && ++depth === 2)
        notes.push({ rule: "nested-table", line: index + 1, message: "A table within a cell is kept as text." });
      if (tag === "/table" && --depth === 0) return finish(index, pieces.slice(position + 1).join(""));
      if (!tag || depth > 1) add(tag ? (tag === "/tr" ? "<br>" : " ") : piece);
      else if (tag === "td" || tag === "th") {
        if (!row) typed.push({ line: index + 1, cells: [] });
        row = typed.at(-1);
        const [columns, rows] = [spanOf(piece, "colspan"), spanOf(piece, "rowspan")];
        cell = { markup: "", isHeader: inHead || tag === "th", columns, rows };
        row?.cells.push(cell);
      } else if (tag !== "/table") {
        cell = undefined;
        if (tag === "tr") typed.push({ line: index + 1, cells: [] });
        if (tag !== "/td" && tag !== "/th") row = tag === "tr" ? typed.at(-1) : undefined;
        if (/head|body|foot/.test(tag)) inHead = tag === "thead";
      }
    }
    add(" ");
  }
  const message = `The table is never closed, and is taken to end on line ${index}.`;
  notes.push({ rule: "open-table", line: start + 1, message });
  return finish(index - 1, "");
}
