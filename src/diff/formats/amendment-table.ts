import type { Context } from "../../compose/context.ts";
import type { Inline, TableBlock, TableCell } from "../../compose/document.ts";
import { valueInlines } from "../../compose/figures.ts";
import { Blocks } from "../../compose/render.ts";
import { text } from "../../compose/rich-text.ts";
import type { Place } from "../../diagnostics.ts";
import type { Row } from "../../edition/model.ts";
import { isNumeric } from "../../edition/values.ts";
import { parseInline } from "../../transcription/inline.ts";
import {
  type CellChange,
  type ColumnPair,
  isAdded,
  isLostColumn,
  isRemoved,
  type RowPair,
  shownText,
  type TableDiff,
  type TextChange,
} from "../model.ts";
import { isGrid } from "../sheet.ts";
import { columnName, columnsHeading, correctionRemark, reasonRemark, sizeRemark } from "./swedish.ts";

const NONE = "—";

type Entry = Omit<TableCell, "place">;

interface Line {
  cells: Entry[];
  place: Place;
  /** Tells more of the same row as the line above. */
  goesOn?: boolean;
}

const words = (content: string, rest: Partial<Entry> = {}): Entry => ({ content: [text(content)], ...rest });
const bold = (content: Inline[]): Inline[] => content.map((inline) => ({ ...inline, bold: true }));
const joined = (parts: Inline[][], joint: string): Inline[] =>
  parts.flatMap((part, index) => (index > 0 ? [text(joint), ...part] : part));

function tableBlock({ enrich }: Context, labels: string[], lines: Line[]): Blocks {
  const [first] = lines;
  if (!first) return new Blocks([]);
  const table: TableBlock = {
    kind: "table",
    place: first.place,
    columns: labels.map((_, index) => ({ grow: index === labels.length - 1 ? 3 : 1 })),
    header: [{ cells: labels.map((label) => ({ content: [text(label)], place: first.place })) }],
    rows: lines.map(({ cells, place, goesOn }) => ({
      cells: cells.map((cell, index) => ({
        align: "left",
        valign: "top",
        ...cell,
        content: enrich(cell.content),
        place,
        ...(goesOn && (index === 0 ? { repeated: [] } : { rule: "hair" })),
      })),
      rule: goesOn ? undefined : "hair",
    })),
    frame: "box",
    width: "full",
  };
  return new Blocks([table]);
}

/** One line for each changed cell, and one for each row or run of cells that comes or goes. */
export function cellChangesTable(context: Context, diff: TableDiff, rows: RowPair[]): Blocks {
  const names = new Map(diff.columns.map((column) => [column, columnName(column.name, [diff.b, diff.a])]));
  const { decimal } = context.edition.book;
  const align = isGrid(diff.topic) ? "centre" : "left";
  const value = (column: ColumnPair, typed: string): Inline[] => {
    if (diff.topic === "brake-examples" && column.name === "find") return [text(columnName(typed))];
    return typed ? valueInlines(column.type, typed, undefined, decimal) : [text(NONE)];
  };
  const remark = (lead: string, content: Inline[] = []): Entry[] => [
    { content: [text(content.length > 0 ? `${lead} ` : lead, { italic: true }), ...content], columns: 4 },
  ];
  const newCells = (row: RowPair, columns: ColumnPair[]): Inline[] => {
    const cells = columns
      .filter((column) => shownText(row, column))
      .map((column) => [text(`${names.get(column)}:\u00a0`), ...bold(value(column, shownText(row, column)))]);
    return joined(cells, "; ");
  };

  let lastReason = "";
  const changedCell = (change: CellChange): Entry[] => {
    const { column, from, to, correction } = change;
    const [size, reason] = [sizeRemark(change, decimal), reasonRemark(change)];
    const isRepeated = correction?.kind === "misprint" && reason === lastReason;
    lastReason = reason;
    const valueAlign = isNumeric(column.type) ? "centre" : "left";
    return [
      words(names.get(column) ?? "", { align }),
      { content: value(column, from), align: valueAlign },
      { content: [...bold(value(column, to)), ...(size ? [text(` (${size})`)] : [])], align: valueAlign },
      words(isRepeated ? "Som ovan." : reason),
    ];
  };

  const kept = diff.columns.filter((column) => !diff.key.includes(column) && !isRemoved(column));
  const entriesOf = (row: RowPair): Entry[][] => {
    if (isRemoved(row)) return [remark("Raden utgår.")];
    if (isAdded(row)) return [remark("Ny rad.", newCells(row, kept))];
    const of = (kind: CellChange["kind"]): CellChange[] => row.changes.filter((change) => change.kind === kind);
    const gained = new Set(of("gained").map(({ column }) => column));
    const isNew = (column: ColumnPair): boolean =>
      gained.has(column) || (isAdded(column) && !isLostColumn(diff, column));
    const grown = newCells(row, kept.filter(isNew));
    const dropped = of("dropped").map(({ column }) => column.name);
    return [
      ...of("changed").map(changedCell),
      ...(grown.length > 0 ? [remark("Tillkommer.", grown)] : []),
      ...(dropped.length > 0 ? [remark("Utgår vid", [text(`${dropped.join(", ")}.`)])] : []),
    ];
  };

  const lines = rows.flatMap((row) => {
    const filled = diff.key.filter((column) => shownText(row, column, "a"));
    const key = filled.map((column) => value(column, shownText(row, column, "a")));
    const occurrence = diff.repeatedKeys > 0 ? / #(\d+)$/.exec(row.key)?.[1] : undefined;
    const content = [...joined(key, ", "), ...(occurrence ? [text(` (${occurrence})`)] : [])];
    const { place } = (row.b ?? row.a) as Row;
    return entriesOf(row).map(
      (cells, index): Line => ({ cells: [{ content, align, heads: true }, ...cells], place, goesOn: index > 0 }),
    );
  });
  const key = diff.key.map((column) => names.get(column)).join(", ") || "rad";
  const labels = [
    key.charAt(0).toUpperCase() + key.slice(1),
    columnsHeading(diff),
    "Står",
    "Ändras till",
    "Anmärkning",
  ];
  return tableBlock(context, labels, lines);
}

export function textChangesTable(context: Context, changes: TextChange[]): Blocks {
  const quoted = (markup: string): Inline[] => (markup ? parseInline(markup) : [text(NONE)]);
  const lines = changes.map((change) => ({
    place: { file: context.edition.bookFile, line: 1 },
    cells: [
      words(change.file ?? `avskriftens rad\u00a0${change.line}`),
      { content: quoted(change.from) },
      { content: bold(quoted(change.to)) },
      words(correctionRemark(change)),
    ],
  }));
  return tableBlock(context, ["Ställe", "Står", "Ändras till", "Anmärkning"], lines);
}
