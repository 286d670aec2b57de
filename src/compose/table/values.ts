import type { Row, Table } from "../../edition/model.ts";
import type { View } from "../../edition/schema/view.ts";
import { passageText } from "../../transcription/passage-text.ts";
import type { Context } from "../context.ts";
import type { Inline } from "../document.ts";
import { valueInlines } from "../figures.ts";
import { text } from "../rich-text.ts";
import { type Field, fieldsOf, fillPattern, type Pattern } from "./pattern.ts";

export type Fill = (patterns: Pattern[], row: Row) => Inline[] | undefined;

/** Fills the first pattern that has its values. */
export function patternFiller({ edition, enrich }: Context, table: Table, { formats = {} }: View): Fill {
  const columns = new Map(table.columns.map((column) => [column.name, column]));
  const formatOf = new Map(Object.entries(formats));
  const hasPassages = table.spec.passages.length > 0;
  const originalWords = (row: Row, column: string): Inline[] | undefined => {
    const passage = table.spec.passages.find((entry) => entry.row === row.key && entry.column === column);
    const paragraphs =
      passage &&
      passageText(edition.transcription, { ...passage, place: row.place, lastLine: row.place.line }, "joined");
    return paragraphs?.flatMap(({ marker, spans }) => (marker ? [text(`${marker} `), ...spans] : spans));
  };
  const contentOf = ({ key, column: name, type }: Field, row: Row): Inline[] | undefined => {
    const cell = row.cells[key];
    const column = columns.get(name);
    if (!cell?.text || !column) return undefined;
    const original = hasPassages ? originalWords(row, name) : undefined;
    const format = formatOf.get(name) ?? (column.rest ? formatOf.get("rest") : undefined);
    return original ?? valueInlines(column.type, cell.text, format, edition.book.decimal, type);
  };
  const fill = (pattern: Pattern, row: Row): Inline[] | undefined => {
    const first = pattern[0]?.parts[0];
    if (pattern.length === 1 && pattern[0]?.parts.length === 1 && first?.kind === "field") return contentOf(first, row);
    // A dash stands alone, without the unit or wording that a value would have.
    const fields = fieldsOf(pattern);
    const lone = fields.length === 1 ? row.cells[fields[0]?.key ?? ""] : undefined;
    if (lone?.text && lone.value === null && !/\d/.test(lone.text)) return [text(lone.text)];
    return fillPattern(pattern, (field) => contentOf(field, row));
  };
  return (patterns, row) => {
    for (let index = 0; index < patterns.length; index++) {
      const content = fill(patterns[index] as Pattern, row);
      if (content) return enrich(content);
    }
    return undefined;
  };
}
