import type { TableBlock } from "../../compose/document.ts";
import type { Tag } from "../pages.ts";
import type { Run, Strip } from "../strip.ts";
import type { Frame, Workshop } from "../workshop.ts";
import { drawPart, type SetTable, spaceAbove, spaceBelow } from "./draw-part.ts";
import { type Matrix, placeCells } from "./matrix.ts";
import { type SetRow, type Setting, setRows, sliced } from "./rows.ts";
import { fitWidths, type Needs, needsOf } from "./widths.ts";

type Matrices = Record<"header" | "later" | "body", Matrix> & { needs: Needs };

const HEADER_LEADING = 1.12;
const measured = new WeakMap<TableBlock, Matrices>();

function matricesOf(workshop: Workshop, table: TableBlock): Matrices {
  const known = measured.get(table);
  if (known) return known;
  const header = placeCells(workshop, table, table.header, true);
  const later = table.laterHeader ? placeCells(workshop, table, table.laterHeader, true) : header;
  const body = placeCells(workshop, table, table.rows, false);
  const cells = [...new Set([header, later, body])].flatMap(({ rows }) => rows.flat());
  const matrices = { header, later, body, needs: needsOf(workshop, table, cells) };
  const refersToPages = table.rows.some(({ cells }) =>
    cells.some(({ content }) => content.some(({ kind }) => kind === "page")),
  );
  if (!refersToPages) measured.set(table, matrices);
  return matrices;
}

function heightOf(rows: SetRow[]): number {
  return rows.reduce((total, row) => total + row.height, 0);
}

function setTable(workshop: Workshop, table: TableBlock, matrices: Matrices, frame: Frame): SetTable | undefined {
  const { style, hyphenate } = workshop;
  const isFramed = table.frame !== "none";
  const size = (isFramed ? style.table.size : style.size) * frame.size * (table.size ?? 1);
  const indent = (table.left ?? 0) * style.size * frame.size;

  const inset = isFramed ? style.table.heavy : 0;
  const room = frame.width - indent - 2 * inset;
  const widths = fitWidths(workshop, table, matrices.needs, room, size);
  if (!widths) return undefined;

  const em = widths.size * widths.narrow;
  const total = widths.columns.reduce((sum, width) => sum + width * em, 0);
  const edges = [indent + inset + (table.left === undefined ? (room - total) / 2 : 0)];
  for (const width of widths.columns) edges.push((edges.at(-1) ?? 0) + width * em);
  const pitch = (isFramed ? style.table.leading : style.leading) * (table.leading ?? 1) * frame.leading;
  const leading = Math.max(1.02, Math.min(pitch, 1.14 * frame.leading));
  const body: Setting = { widths, leading, air: (Math.max(0, pitch - leading) * widths.size) / 2, hyphenate };
  const head: Setting = { widths, leading: HEADER_LEADING, air: 0.28 * widths.size * frame.leading, hyphenate };
  return { table, style: style.table, body, head, edges, margin: isFramed ? 0.25 * widths.size : 0 };
}

/** A table's rows as strips; undefined if it cannot be made narrow enough within the style's limits. */
export function tableStrips(workshop: Workshop, table: TableBlock, frame: Frame): Strip[] | undefined {
  const matrices = matricesOf(workshop, table);
  const set = setTable(workshop, table, matrices, frame);
  if (!set) return undefined;
  const { body, margin, style } = set;
  const header = setRows(matrices.header, set.head);
  const later = matrices.later === matrices.header ? header : setRows(matrices.later, set.head);
  const tallest = frame.height - heightOf(header) - 2 * (margin + style.heavy) - 6 * body.widths.size;
  const rows = setRows(matrices.body, body).flatMap((row, index, all) =>
    row.firstHeight > tallest && !row.tied && !all[index - 1]?.tied ? sliced(row, body) : [row],
  );

  // Rows that a cell ties together make one strip.
  const groups: SetRow[][] = rows.length === 0 ? [[]] : [];
  rows.forEach((row, index) => void (rows[index - 1]?.tied ? groups.at(-1)?.push(row) : groups.push([row])));
  let tag: Tag | undefined;
  const run: Run = {
    opening: (index) => {
      const first = groups[index]?.[0];
      return (
        style.heavy +
        heightOf(index === 0 ? header : later) +
        margin +
        (first ? first.firstHeight - first.height - spaceAbove(first, body) : 0)
      );
    },
    closing: (index) => margin + style.heavy + spaceBelow(groups[index]?.at(-1)),
    stretch: (index) => (table.frame === "none" ? 0 : style.stretch * (groups[index]?.length ?? 0)),
    draw: (canvas, first, last, y, growth) => {
      tag ??= { role: "Table", parent: canvas.section };
      canvas.list = undefined;
      const part = {
        header: first === 0 ? header : later,
        headerTag: first === 0 ? tag : undefined,
        rows: groups.slice(first, last + 1).flat(),
        tag,
      };
      drawPart(canvas.items, set, { ...part, growth: table.frame === "none" ? 0 : growth * style.stretch }, y);
    },
  };
  const isWhole = table.whole && heightOf(rows) < tallest;
  const gap = (table.frame === "none" ? 0.2 : 0.55) * workshop.style.size * frame.size * frame.leading;
  const strips = groups.map(
    (group, index): Strip => ({
      height: group.reduce((total, row) => total + row.height + spaceAbove(row, body), 0),
      gap: index === 0 ? gap : 0,
      keep:
        index < groups.length - 1 &&
        (isWhole || index === 0 || index === groups.length - 2 || group.at(-1)?.source.keep),
      page: index > 0 && group[0]?.source.pageBreak ? {} : undefined,
      place: group[0]?.cells[0]?.placed.cell.place ?? table.place,
      run,
      index,
    }),
  );
  return [...strips, { height: 0, gap }];
}
