import type { Place } from "../diagnostics.ts";
import type { Edition } from "../edition/model.ts";
import type { Target } from "../edition/schema/corrections.ts";
import { isNumeric } from "../edition/values.ts";
import { cellAt } from "./finding.ts";

/** A line, a cell or a label that the book prints. */
export interface Text {
  text: string;
  place: Place;
  target: Target;
  kind: "transcription" | "section" | "cell" | "name" | "label";
}

const PRINTED_KEYS = new Set(["label", "band", "cell", "heading", "text", "title"]);

/** The strings of a view or a contents list that are printed, as against those that name columns and options. */
export function stringsIn(data: unknown, isPrinted = false, found: string[] = []): string[] {
  if (typeof data === "string" && isPrinted) found.push(data);
  if (typeof data !== "object" || data === null) return found;
  if (Array.isArray(data)) for (const item of data) stringsIn(item, isPrinted, found);
  else {
    for (const key in data) {
      if (key !== "where") stringsIn(data[key as keyof object], isPrinted || PRINTED_KEYS.has(key), found);
    }
  }
  return found;
}

function labels(strings: string[], file: string, name: string): Text[] {
  const at = { place: { file, line: 1 }, target: { file: name } };
  return strings.map((label) => ({ ...at, text: label.replace(/\{[^}]*\}/g, " "), kind: "label" }));
}

export function textsOf({ transcription, sections, tables, book, bookFile }: Edition): Text[] {
  const lines = Object.entries(transcription?.lines ?? {}).map(
    ([line, { text, place }]): Text => ({ text, place, target: { line: Number(line) }, kind: "transcription" }),
  );
  const inSections = sections.flatMap(({ id, source: { file, text }, template }) =>
    (template ? "" : text)
      .replace(/\{\{(?:"[^"]*"|[^"])*?\}\}/g, (call) => call.replace(/[^\n]+/g, " "))
      .split("\n")
      .map((line, index): Text => {
        const target = { file: `sections/${id}.md` };
        return { text: line, place: { file, line: index + 1 }, target, kind: "section" };
      }),
  );
  const inTables = tables.flatMap((table) => [
    ...labels(
      stringsIn([table.spec.print, Object.values(table.spec.views)]),
      table.specFile,
      `tables/${table.name}.yaml`,
    ),
    ...table.columns
      .filter(
        ({ name, type }) => !isNumeric(type) && name !== "see" && name !== "kind" && table.topic !== "brake-examples",
      )
      .flatMap(({ name, type }) =>
        table.rows.map((row): Text => {
          return {
            ...cellAt(table, row, name),
            text: row.cells[name]?.text ?? "",
            kind: type === "text" ? "cell" : "name",
          };
        }),
      ),
  ]);
  const inBook = labels([...stringsIn(book.cover, true), ...stringsIn(book.contents)], bookFile, "book.yaml");
  return [...lines, ...inSections, ...inTables, ...inBook];
}
