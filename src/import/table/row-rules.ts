import type { Note, OcrRow } from "../../transcription/blocks.ts";
import { cellType } from "./cell-text.ts";
import type { ReadColumn } from "./column.ts";

export interface NamedColumn extends ReadColumn {
  name: string;
}

/** Row numbers, counted from 1, as a condition's values: 2, 5..9. */
function rowRanges(rows: number[]): (string | number)[] {
  const runs: [number, number][] = [];
  for (const row of rows) {
    const last = runs.at(-1);
    if (last?.[1] === row) last[1]++;
    else runs.push([row + 1, row + 1]);
  }
  return runs.map(([first, last]) => (first === last ? first : `${first}..${last}`));
}

/** What sets single cells apart in print: their type, their spans and their units. */
export function cellSettings(
  rows: OcrRow[],
  columns: NamedColumn[],
  headings: Set<number>,
  notes: Note[],
): Record<number, object>[] {
  return rows.map(({ line, cells }, row) => {
    const settings: Record<number, object> = {};
    cells.forEach(({ spans, columns: reach = 1, rows: depth = 1 }, index) => {
      const { name = "", unit, values = [] } = columns[index] ?? {};
      const { whole, isMixed } = cellType(spans);
      if (isMixed) {
        const message = "A cell has one kind of type, so the emphasis on a part of this one is lost.";
        notes.push({ rule: "cell-emphasis", line, message, found: values[row]?.slice(0, 60) });
      }
      const isHeading = headings.has(row) && spans.length > 0;
      const span = isHeading ? cells.length - index : reach;
      const own = {
        ...Object.fromEntries(
          whole.map((type) => (type === "underline" ? ["cell", `<u>{${name}}</u>`] : [type, true])),
        ),
        ...(unit?.rows.includes(row) && { cell: `{${name}} ${unit.word}` }),
        ...(span > 1 && { span }),
        ...(depth > 1 && { rows: depth, valign: "middle" }),
        ...(isHeading && { align: whole.length > 0 ? "centre" : "left", leaders: false }),
      };
      if (Object.keys(own).length > 0) settings[index + 1] = own;
    });
    return settings;
  });
}

/** In a part of a wide table, a span covers only those of its own columns that are shown. */
function within(setting: { span?: number } | undefined, column: number, shown: number[]): object | undefined {
  const span = setting?.span;
  return span
    ? { ...setting, span: shown.filter((other) => other >= column && other < column + span).length }
    : setting;
}

/** The rules for a view of the columns `shown`, one for all the rows that need the same. */
export function rowRules(
  settings: Record<number, object>[],
  columns: NamedColumn[],
  shown: number[],
  by: string,
): object[] {
  const rules = new Map<string, { rule: object; rows: number[] }>();
  const add = (rule: object, row: number): void => {
    const entry = rules.get(JSON.stringify(rule)) ?? { rule, rows: [] };
    entry.rows.push(row);
    rules.set(JSON.stringify(rule), entry);
  };
  shown.forEach((column, position) => {
    for (const row of columns[column]?.full ?? []) add({ columns: position + 1, full: true }, row);
  });
  settings.forEach((own, row) => {
    const cells = shown.flatMap((column, position) =>
      own[column + 1] ? [[position + 1, within(own[column + 1], column, shown)]] : [],
    );
    if (cells.length > 0) add({ cells: Object.fromEntries(cells) }, row);
  });
  return [...rules.values()].map(({ rule, rows }) => ({ where: { [by]: rowRanges(rows) }, ...rule }));
}
