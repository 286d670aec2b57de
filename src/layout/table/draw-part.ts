import type { Document, TableBlock } from "../../compose/document.ts";
import type { Item, Tag } from "../pages.ts";
import { drawCell } from "./draw-cell.ts";
import type { SetCell, SetRow, Setting } from "./rows.ts";
import { drawArrow, Rules } from "./rules.ts";

/** A table with its columns placed. */
export interface SetTable {
  table: TableBlock;
  style: Document["style"]["table"];
  body: Setting;
  head: Setting;
  /** The x of each column's left edge, and of the last one's right. */
  edges: number[];
  /** Between the frame and the first and last rows. */
  margin: number;
}

/** The rows of a table that stand on one page. A repeated header has no tag: it is not part of the text. */
export interface Part {
  header: SetRow[];
  headerTag: Tag | undefined;
  rows: SetRow[];
  tag: Tag;
  /** Added to each row's height. */
  growth: number;
}

export function spaceAbove({ source }: SetRow, { widths }: Setting): number {
  const isRuled = source.rule !== undefined && source.rule !== "none";
  return ((source.space ?? 0) + (isRuled ? 0.2 : 0)) * widths.size;
}

function isBetween({ placed, full }: SetCell): boolean {
  return placed.cell.between === true && full.height > 0;
}

/** A figure between the last row and the next page's first needs half a row more. */
export function spaceBelow(row: SetRow | undefined): number {
  return row?.hasBetween ? Math.max(...row.cells.filter(isBetween).map(({ full }) => full.height / 2)) : 0;
}

interface Band {
  /** Where the row's rules start, and where its type does. */
  edge: number;
  top: number;
  bottom: number;
}

/** Whether a figure in this column stands on the line under the row, where a rule would strike it. */
function reachesDown(row: SetRow | undefined, column: number): boolean {
  return row?.hasBetween === true && row.cells.some((cell) => cell.placed.column === column && isBetween(cell));
}

function drawRows(
  out: Item[],
  rules: Rules,
  set: SetTable,
  rows: SetRow[],
  bands: Band[],
  end: number,
  table: Tag | undefined,
  growth: number,
): void {
  const { edges, table: block } = set;
  const defaultEdge = block.frame === "none" ? "none" : "hair";
  rows.forEach((row, index) => {
    const rowTag: Tag | undefined = table && { role: "TR", parent: table };
    const isRuled = (row.source.rule && (rows[index + 1] ?? row).source.rule) || (index === 0 && rows[1]?.source.rule);
    const { cells, isTall } = row;
    const leads = isTall && cells.some(({ placed, usual }) => placed.cell.leaders && usual.lines.length > 1);
    const first = bands[index] as Band;
    let hasLed = false;
    for (let at = 0; at < cells.length; at++) {
      const { placed, full, usual } = cells[at] as SetCell;
      const { cell, column, columns, isHeader } = placed;
      const last = bands[index + placed.rows - 1] as Band;
      const x = edges[column] ?? 0;
      const right = edges[column + columns] ?? 0;
      const below = bands[index + placed.rows]?.edge ?? end;
      const scope = isHeader ? "Column" : cell.heads ? "Row" : undefined;
      const tag: Tag | undefined = rowTag && {
        role: scope ? "TH" : "TD",
        parent: rowTag,
        scope,
        columns,
        rows: placed.rows,
      };
      const footing = leads && hasLed ? "bottom" : !isTall || (isRuled && !leads) ? "middle" : "top";
      const setting = isHeader ? set.head : set.body;
      const box = { x, y: first.top, width: right - x, height: last.bottom - first.top };
      drawCell(out, placed, index === 0 ? full : usual, box, setting, tag, footing, setting.air + growth / 2);
      hasLed ||= leads && cell.leaders === true && usual.lines.length > 1;

      if (column > 0) rules.add(false, x, first.edge, below, block.columns[column]?.edge ?? defaultEdge);
      const rule = index === 0 ? "none" : (cell.rule ?? row.source.rule ?? (isHeader ? defaultEdge : "none"));
      if (rule !== "none" && !reachesDown(rows[index - 1], column)) rules.add(true, first.edge, x, right, rule);
      const strokes = cell.solid ? 1 : (cell.strokes ?? 0);
      for (let stroke = 0; stroke < strokes; stroke++) {
        rules.add(
          false,
          (x + right) / 2 + (stroke - (strokes - 1) / 2) * 2,
          first.edge,
          below,
          cell.solid ? "bar" : "medium",
        );
      }
    }
  });
}

function drawArrows(out: Item[], { table, edges, body }: SetTable, rows: SetRow[], bands: Band[]): void {
  table.columns.forEach(({ arrow }, column) => {
    if (!arrow) return;
    const x = ((edges[column] ?? 0) + (edges[column + 1] ?? 0)) / 2;
    let run: Band[] = [];
    const flush = (): void => {
      drawArrow(out, arrow, x, run[0]?.top ?? 0, run.at(-1)?.bottom ?? 0, body.widths.size);
      run = [];
    };
    rows.forEach((row, index) => {
      const own = row.cells.find(({ placed }) => placed.column === column && placed.columns === 1);
      if (!own || own.full.height > 0 || (own.placed.cell.rule ?? row.source.rule) || row.source.space) flush();
      if (own?.full.height === 0) run.push(bands[index] as Band);
    });
    flush();
  });
}

export function drawPart(
  out: Item[],
  set: SetTable,
  { header, headerTag, rows, tag, growth }: Part,
  top: number,
): void {
  const { table, edges, margin, style } = set;
  const rules = new Rules();
  let y = top + style.heavy;
  const headBands = header.map(({ height }): Band => {
    y += height;
    return { edge: y - height, top: y - height, bottom: y };
  });
  const bodyTop = y;
  const bands = rows.map((row, index): Band => {
    const space = index === 0 ? margin : spaceAbove(row, set.body);
    const band = {
      edge: index === 0 ? y : y + space / 2,
      top: y + space,
      bottom: y + space + (index === 0 ? row.firstHeight : row.height) + growth,
    };
    y = band.bottom;
    return band;
  });
  const bottom = y + margin + spaceBelow(rows.at(-1));
  drawRows(out, rules, set, header, headBands, bodyTop, headerTag, 0);
  drawRows(out, rules, set, rows, bands, bottom, tag, growth);
  drawArrows(out, set, rows, bands);

  if (table.frame !== "none") {
    const half = style.heavy / 2;
    const left = (edges[0] ?? 0) - half;
    const right = (edges.at(-1) ?? 0) + half;
    if (header.length > 0 && rows.length > 0) rules.add(true, bodyTop, left, right, "medium");
    for (const at of [top + half, bottom + half]) rules.add(true, at, left - half, right + half, "heavy");
    for (const at of table.frame === "box" ? [left, right] : [])
      rules.add(false, at, top, bottom + style.heavy, "heavy");
  }
  rules.draw(out, style);
}
