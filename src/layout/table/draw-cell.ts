import { type Box, type Item, type Tag, transform } from "../pages.ts";
import { drawLeaders, drawLine, type Pen } from "../text/draw-line.ts";
import { ascentOf, heightOf, type Line } from "../text/lines.ts";
import type { PlacedCell } from "./matrix.ts";
import { type Copy, hangOf, type Setting } from "./rows.ts";
import { BRACE_WIDTH, braceRoom } from "./widths.ts";

function drawBrace(out: Item[], side: "left" | "right", { x, y, width, height }: Box, em: number): void {
  // A brace at the cell's left gathers the rows to the left of it, so it points right.
  const reach = (side === "left" ? 0.25 : -0.25) * em;
  const curl = Math.min(0.4 * em, height / 6);
  const top = 0.2 * em;
  const middle = height / 2;
  const bottom = height - 0.2 * em;
  const steps = [
    ["M", -reach, top],
    ["Q", 0, top, 0, top + curl],
    ["V", middle - curl],
    ["Q", 0, middle, reach, middle],
    ["Q", 0, middle, 0, middle + curl],
    ["V", bottom - curl],
    ["Q", 0, bottom, -reach, bottom],
  ];
  const d = steps
    .map((step) => step.map((part) => (typeof part === "number" ? part.toFixed(2) : part)).join(" "))
    .join(" ");
  const inset = (BRACE_WIDTH / 2 + 0.1) * em;
  out.push({
    kind: "path",
    x: side === "left" ? x + inset : x + width - inset,
    y,
    angle: 0,
    scale: 1,
    d,
    weight: 0.06 * em,
  });
}

/** Where a line starts, in ems of the table's type from the cell's inner left edge. */
function lineStart(placed: PlacedCell, line: Line, index: number, room: number, { widths }: Setting): number {
  const align = placed.cell.align ?? (placed.isHeader ? "centre" : "left");
  const spare = room - line.width * placed.scale;
  const figures = widths.figures[placed.column];
  if (align === "decimal" && figures && placed.whole !== undefined) {
    // A brace must not push a figure out from under the others.
    const brace = (placed.cell.brace === "left" ? -1 : 1) * braceRoom(placed);
    const start = (room + brace - figures.whole - figures.fraction) / 2 + figures.whole - placed.whole;
    return Math.max(0, Math.min(spare, start));
  }
  if (align === "left" || align === "justify")
    return index > 0 ? Math.max(0, Math.min(spare, hangOf(placed) * placed.scale)) : 0;
  return align === "right" ? spare : spare / 2;
}

function drawTurned(out: Item[], { lines }: Copy, box: Box, pen: Pen): void {
  const pitch = 1.1 * pen.size;
  const items: Item[] = [];
  lines.forEach((line, index) => {
    drawLine(
      items,
      line,
      (-line.width * pen.size * pen.narrow) / 2,
      (index - (lines.length - 1) / 2) * pitch + 0.25 * pen.size,
      pen,
    );
  });
  out.push(...transform(items, -90, box.x + box.width / 2, box.y + box.height / 2));
}

/** `footing` says where the row's other cells stand: by their last line, where leaders lead to them. */
export function drawCell(
  out: Item[],
  placed: PlacedCell,
  copy: Copy,
  box: Box,
  setting: Setting,
  tag: Tag | undefined,
  footing: "top" | "middle" | "bottom",
  air: number,
): void {
  const { cell, scale } = placed;
  const { size, narrow, padding } = setting.widths;
  const em = size * narrow;
  if (cell.brace && box.height > 2 * size) drawBrace(out, cell.brace, box, em);
  if (copy.lines.length === 0) {
    if (tag) out.push({ kind: "empty", tag });
    return;
  }
  const pen: Pen = { size: size * scale, narrow, place: cell.place, tag };
  if (cell.turned) {
    drawTurned(out, copy, box, pen);
    return;
  }
  const brace = braceRoom(placed);
  const left = box.x + (padding + (cell.brace === "left" ? brace : 0)) * em;
  const room = box.width / em - 2 * padding - brace;
  const valign = cell.valign ?? (placed.rows > 1 || placed.isHeader ? "middle" : footing);
  const spare = box.height - copy.height;
  const inset = valign === "middle" || air > spare / 2 ? spare / 2 : air;
  let y = box.y + (cell.between ? box.height - copy.height / 2 : valign === "bottom" ? spare - inset : inset);
  for (let index = 0; index < copy.lines.length; index++) {
    const line = copy.lines[index] as Line;
    const above = ascentOf(line, setting.leading);
    const start = lineStart(placed, line, index, room, setting);
    const fills =
      (cell.align === "justify" && !line.last) || line.width * scale > room - start + 1e-3 || line.hasLeaders;
    const end = drawLine(
      out,
      line,
      left + start * em,
      y + above * pen.size,
      pen,
      fills ? (room - start) * em : undefined,
    );
    if (cell.leaders && index === copy.lines.length - 1)
      drawLeaders(out, end, left + room * em, y + above * pen.size, size);
    y += heightOf(line, setting.leading) * pen.size;
  }
}
