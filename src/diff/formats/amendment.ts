import { addedSection, documentOf } from "../../compose/compose.ts";
import { type Context, composeContext } from "../../compose/context.ts";
import type { Document, Inline, TableBlock, TableCell } from "../../compose/document.ts";
import { valueInlines } from "../../compose/figures.ts";
import { Blocks } from "../../compose/render.ts";
import { text } from "../../compose/rich-text.ts";
import type { Place } from "../../diagnostics.ts";
import type { Edition, Row } from "../../edition/model.ts";
import { isNumeric } from "../../edition/values.ts";
import { parseInline } from "../../transcription/inline.ts";
import {
  type ColumnPair,
  type Comparison,
  cellOf,
  hasDifferences,
  isAdded,
  isPaired,
  isRemoved,
  type RowPair,
  type Side,
  shownText,
  type TableDiff,
  type TextChange,
} from "../model.ts";
import { isGrid } from "../sheet.ts";
import { trainOf } from "../trains.ts";
import { columnName, correctionRemark, reasonRemark, sizeRemark, trainRemarks, whereItStands } from "./swedish.ts";

const NONE = "—";
const READINGS = { transcribed: "avskriften", printed: "som tryckt", corrected: "rättad" };

type Entry = Omit<TableCell, "place">;

/** The cells that stand on one line of the sheet. */
interface Line {
  cells: Entry[];
  place: Place;
}

const words = (content: string, rest: Partial<Entry> = {}): Entry => ({ content: [text(content)], ...rest });

function tableBlock({ enrich }: Context, labels: string[], lines: Line[]): Blocks {
  const [first] = lines;
  if (!first) return new Blocks([]);
  const table: TableBlock = {
    kind: "table",
    place: first.place,
    columns: labels.map((_, index) => ({ grow: index === labels.length - 1 ? 3 : 1 })),
    header: [{ cells: labels.map((label) => ({ content: [text(label)], place: first.place })) }],
    rows: lines.map(({ cells, place }) => ({
      cells: cells.map((cell) => ({ align: "left", valign: "top", ...cell, content: enrich(cell.content), place })),
      rule: "hair",
    })),
    frame: "box",
    width: "full",
  };
  return new Blocks([table]);
}

function changeLines(context: Context, diff: TableDiff, rows: RowPair[]): Blocks {
  const { decimal } = context.edition.book;
  const names = new Map(diff.columns.map((column) => [column, columnName(column.name, [diff.b, diff.a])]));
  const value = (column: ColumnPair, typed: string): Inline[] =>
    typed ? valueInlines(column.type, typed, undefined, decimal) : [text(NONE)];
  const joined = (parts: Inline[][], joint: string): Inline[] =>
    parts.flatMap((part, index) => (index > 0 ? [text(joint), ...part] : part));
  const listed = (lead: string, row: RowPair, columns: ColumnPair[]): Entry => {
    const filled = columns.filter((column) => shownText(row, column));
    const cells = filled.map((column) => [
      text(`${names.get(column)}:\u00a0`),
      ...value(column, shownText(row, column)),
    ]);
    return {
      content: [text(cells.length > 0 ? `${lead} ` : lead, { italic: true }), ...joined(cells, "; ")],
      columns: 4,
    };
  };
  const figures = isGrid(diff.topic) ? "centre" : "left";
  let lastReason = "";

  const linesOf = (row: RowPair): Entry[][] => {
    if (isRemoved(row)) return [[listed("Raden utgår.", row, [])]];
    const others = diff.columns.filter((column) => !diff.key.includes(column) && !isRemoved(column));
    if (isAdded(row)) return [[listed("Ny rad.", row, others)]];
    const of = (kind: string): typeof row.changes => row.changes.filter((change) => change.kind === kind);
    const [gained, dropped] = [of("gained"), of("dropped")].map((changes) => changes.map(({ column }) => column));
    const grown = others.filter(
      (column) => gained?.includes(column) || (isAdded(column) && cellOf(row, column, "b")?.text),
    );
    const changed = of("changed").map((change): Entry[] => {
      const { column, from, to } = change;
      const align = isNumeric(column.type) ? "centre" : "left";
      const [size, reason] = [sizeRemark(change, decimal), reasonRemark(change)];
      const said = change.correction?.kind === "misprint" && reason === lastReason ? "Som ovan." : reason;
      lastReason = reason;
      return [
        words(names.get(column) ?? "", { align: figures }),
        { content: value(column, from), align },
        { content: value(column, to).map((inline) => ({ ...inline, bold: true })), align },
        words([size, said].filter(Boolean).join(". ")),
      ];
    });
    return [
      ...changed,
      ...(grown.length > 0 ? [[listed("Tillkommer.", row, grown)]] : []),
      ...(dropped?.length ? [[listed(`Utgår: ${dropped.map(({ name }) => name).join(", ")}.`, row, [])]] : []),
    ];
  };

  const lines = rows.flatMap((row) => {
    const parts = diff.key.flatMap((column) => {
      const typed = shownText(row, column, "a");
      return typed ? [value(column, typed)] : [];
    });
    const content = [
      ...joined(parts, ", "),
      ...(/ #(\d+)$/
        .exec(row.key)
        ?.slice(1)
        .map((n) => text(` (${n})`)) ?? []),
    ];
    const { place } = (row.b ?? row.a) as Row;
    return linesOf(row).map((cells, index) => ({
      place,
      cells: [{ content, align: figures, heads: true, repeated: index > 0 ? [] : undefined } as Entry, ...cells],
    }));
  });
  const key = diff.key.map((column) => names.get(column)).join(", ") || "rad";
  const labels = [key.charAt(0).toUpperCase() + key.slice(1), "Kolumn", "Står", "Ändras till", "Anmärkning"];
  return tableBlock(context, labels, lines);
}

function textLines(context: Context, changes: TextChange[]): Blocks {
  const quoted = (markup: string): Inline[] => (markup ? parseInline(markup) : [text(NONE)]);
  const lines = changes.map((change) => ({
    place: { file: context.edition.bookFile, line: 1 },
    cells: [
      words(change.file ?? `avskriftens rad\u00a0${change.line}`),
      { content: quoted(change.from) },
      { content: quoted(change.to).map((inline) => ({ ...inline, bold: true })) },
      words(correctionRemark(change)),
    ],
  }));
  return tableBlock(context, ["Ställe", "Står", "Ändras till", "Anmärkning"], lines);
}

function sideValues({ label, edition }: Side): object {
  return edition ? { title: edition.book.title, reading: READINGS[edition.reading] } : { title: label };
}

/** The changes as a Swedish amendment sheet, in the style and on the page size of `edition`. */
export function composeAmendment(comparison: Comparison, edition: Edition): Document {
  const context = composeContext(edition);
  const { a, b, tables, trains, notCompared, onlyInA, onlyInB, text: corrections } = comparison;
  const titles = (sheets: { topic: string }[], side: Side): string =>
    [...new Set(sheets.map(({ topic }) => whereItStands(topic, side.edition).title))].join("; ");
  const mismatched = (reason: string): string =>
    titles(
      notCompared.filter((mismatch) => mismatch.reason === reason),
      b,
    );
  const withdrawn = new Set(trains?.removed);
  const values = {
    from: sideValues(a),
    to: sideValues(b),
    publisher: edition.book.cover.publisher,
    unchanged: !hasDifferences(comparison),
    trains: trains && trainRemarks(trains),
    tables: tables.map((diff, index) => {
      const names = (columns: ColumnPair[]): string =>
        columns.map(({ name }) => columnName(name, [diff.b, diff.a])).join(", ");
      // A new train's times are needed by whoever amends a book; a withdrawn one's are not.
      const rows = diff.rows.filter(
        (row) => diff.topic !== "train-times" || isPaired(row) || !withdrawn.has(trainOf(row)),
      );
      return {
        number: index + 1,
        ...whereItStands(diff.topic, (b.edition ? b : a).edition),
        columnsAdded: names(diff.columns.filter(isAdded)),
        columnsRemoved: names(diff.columns.filter(isRemoved)),
        list: changeLines(context, diff, rows),
      };
    }),
    text: corrections.length > 0 && textLines(context, corrections),
    added: titles(onlyInB, b),
    removed: titles(onlyInA, a),
    otherLines: mismatched("different-lines"),
    otherUnits: mismatched("different-units"),
  };
  const section = { ...addedSection(context, "amendment", "Ändringsblad", values), label: undefined, folio: true };
  return { ...documentOf(context, [section]), title: `Ändringsblad: ${b.edition?.book.title ?? b.label}` };
}
