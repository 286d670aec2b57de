import { addedSection, documentOf } from "../../compose/compose.ts";
import { composeContext } from "../../compose/context.ts";
import type { Document } from "../../compose/document.ts";
import type { Edition } from "../../edition/model.ts";
import {
  type ColumnPair,
  type Comparison,
  hasDifferences,
  isAdded,
  isLostColumn,
  isPaired,
  isRemoved,
  type Side,
} from "../model.ts";
import { trainOf } from "../trains.ts";
import { cellChangesTable, textChangesTable } from "./amendment-table.ts";
import { columnName, trainRemarks, whereItStands } from "./swedish.ts";

const READINGS = { transcribed: "enligt avskriften", printed: "som tryckt", corrected: "rättad" };

function sideValues({ label, edition }: Side, { edition: other }: Side): object {
  if (!edition) return { title: label };
  const { id, book, reading } = edition;
  // A copy that is being edited keeps its title, and is known only by its folder.
  const isNamesake = other?.book.title === book.title && other.id !== id;
  return { title: isNamesake ? `${book.title} [${id}]` : book.title, reading: READINGS[reading] };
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
    from: sideValues(a, b),
    to: sideValues(b, a),
    publisher: edition.book.cover.publisher,
    unchanged: !hasDifferences(comparison),
    trains: trains && trainRemarks(trains),
    tables: tables.map((diff, index) => {
      const names = (columns: ColumnPair[]): string =>
        columns.map(({ name }) => columnName(name, [diff.b, diff.a])).join(", ");
      const known = diff.columns.filter((column) => !isLostColumn(diff, column));
      // A new train's times are needed by whoever amends a book; a withdrawn one's are not.
      const rows = diff.rows.filter(
        (row) => diff.topic !== "train-times" || isPaired(row) || !withdrawn.has(trainOf(row)),
      );
      return {
        number: index + 1,
        ...whereItStands(diff.topic, (b.edition ? b : a).edition),
        columnsAdded: names(known.filter(isAdded)),
        columnsRemoved: names(known.filter(isRemoved)),
        columnsLost: names(diff.columns.filter((column) => isLostColumn(diff, column))),
        list: cellChangesTable(context, diff, rows),
      };
    }),
    text: corrections.length > 0 && textChangesTable(context, corrections),
    added: titles(onlyInB, b),
    removed: titles(onlyInA, a),
    otherLines: mismatched("different-lines"),
    otherUnits: mismatched("different-units"),
  };
  const section = { ...addedSection(context, "amendment", "Ändringsblad", values), label: undefined, folio: true };
  return { ...documentOf(context, [section]), title: `Ändringsblad: ${b.edition?.book.title ?? b.label}` };
}
