import { printedGrid } from "../../brake/printed-grid.ts";
import type { Table } from "../../edition/model.ts";
import { viewOf } from "../../edition/views.ts";
import type { Context } from "../context.ts";
import type { TableBlock } from "../document.ts";
import { bodyRows } from "./body.ts";
import { type PrintedColumn, printedColumns } from "./columns.ts";
import { type HeadedColumn, headerRows, numberRow } from "./header.ts";
import { intoBlocks, type SlotRow, sideBySide, splitBefore, toRow } from "./slots.ts";

interface Part {
  columns: PrintedColumn[];
  rows: SlotRow[];
}

function partOf(context: Context, table: Table, viewName: string | undefined): Part {
  const view = viewOf(table, viewName);
  const columns = printedColumns(table, view);
  return { columns, rows: bodyRows(context, table, view, columns) };
}

const grids = new WeakMap<Table, Table>();

/** A grid is printed in several views, and computed once. */
function gridOf({ edition }: Context, witness: Table): Table {
  const grid = grids.get(witness) ?? printedGrid(edition, witness);
  grids.set(witness, grid);
  return grid;
}

/** A table of the book in one of its views. A brake grid is set from the formula, not from its file. */
export function composeTable(context: Context, source: Table, viewName?: string): TableBlock {
  const table = source.topic === "brake-grid" ? gridOf(context, source) : source;
  const view = viewOf(table, viewName);
  const own = partOf(context, table, viewName);
  const count = Math.round(view.blocks ?? 1);
  const parts = view.beside ? [own, partOf(context, table, view.beside)] : Array<Part>(count).fill(own);
  const join = (blocks: SlotRow[][]): SlotRow[] =>
    sideBySide(
      blocks.map((rows, index) => ({ rows, columns: parts[index]?.columns.length ?? 0 })),
      table.place,
    );

  let rows = own.rows;
  if (view.beside) rows = join(parts.map((part) => part.rows));
  else if (count > 1) rows = splitBefore(rows, (row) => row.pageBreak).flatMap((page) => join(intoBlocks(page, count)));

  const columns = parts.flatMap((part, block) =>
    part.columns.map((column, index): HeadedColumn => ({ ...column, block, position: index + 1 })),
  );
  const labelPlace = { file: table.specFile, line: 1 };
  const frame = view.frame ?? "box";
  const blockEdge = frame === "none" ? undefined : "heavy";
  return {
    kind: "table",
    place: table.place,
    columns: columns.map(({ width, grow, wrap, edge, arrow, block, position }) => ({
      width,
      grow,
      wrap,
      arrow,
      edge: edge ?? (block > 0 && position === 1 ? blockEdge : undefined),
    })),
    header: headerRows(columns, view, labelPlace, context.enrich).map(toRow),
    laterHeader: { header: undefined, numbers: [toRow(numberRow(columns, labelPlace))], none: [] }[
      view.repeat ?? "header"
    ],
    rows: rows.map(toRow),
    frame,
    width: view.width ?? "full",
    size: view.size,
    leading: view.leading,
    font: view.font,
  };
}
