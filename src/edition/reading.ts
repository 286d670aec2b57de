import { join } from "node:path";
import { computedCell, followsHabit } from "../brake/grid.ts";
import type { Diagnostic } from "../diagnostics.ts";
import { suggest } from "../suggest.ts";
import { type Change, changesIn } from "./changes.ts";
import type { Edition, Reading, Row, Table } from "./model.ts";
import { covers, passagesOf } from "./passages.ts";
import { cellRecord, makeCell } from "./tables.ts";
import { canonicalText, expectedValue, isNumeric, parseValue } from "./values.ts";

type Mismatch = Pick<Diagnostic, "message" | "found" | "expected" | "hint" | "related">;

type Applied = { edition: Edition; stale: Diagnostic[] };

/** The edition in another reading. `edition` is the transcribed one, and is left as it is. */
export function inReading(edition: Edition, reading: Reading): Edition {
  return applied(edition, reading).edition;
}

export function staleCorrections(edition: Edition): Diagnostic[] {
  return applied(edition, "corrected").stale;
}

// Loading, checking, setting and exporting ask for the same readings.
const made = new WeakMap<Edition, Partial<Record<Reading, Applied>>>();

function applied(transcribed: Edition, reading: Reading): Applied {
  const readings = made.get(transcribed) ?? {};
  made.set(transcribed, readings);
  readings[reading] ??= applyCorrections(transcribed, reading);
  return readings[reading];
}

function applyCorrections(transcribed: Edition, reading: Reading): Applied {
  if (transcribed.reading !== "transcribed") throw new Error("A reading is made from the transcribed edition.");
  const { transcription } = transcribed;
  const edition: Edition = {
    ...transcribed,
    reading,
    sections: transcribed.sections.map((section) => ({ ...section })),
    tables: transcribed.tables.map((table) => ({ ...table, rows: [...table.rows] })),
    transcription: transcription && { ...transcription, lines: { ...transcription.lines } },
  };
  const stale: Diagnostic[] = [];
  for (const change of changesIn(edition, reading)) {
    const apply = change.table !== undefined ? changeCell : change.line !== undefined ? changeLine : changeFile;
    const mismatch = apply(edition, change);
    if (mismatch) stale.push({ rule: "stale-correction", place: change.correction.place, ...mismatch });
  }
  if (reading === "corrected") mendHabits(edition);
  return { edition, stale };
}

function occurrences(text: string, part: string): number {
  return part === "" ? 0 : text.split(part).length - 1;
}

function miscounted({ from, times }: Change, found: number, where: string): Mismatch | undefined {
  if (found === times) return undefined;
  return {
    message: `The correction of "${from}" does not match ${where}.`,
    found: `"${from}" ${found} times`,
    expected: `"${from}" ${times} times`,
    hint: found > 0 ? `Quote more of the text, or write "times: ${found}".` : "Update the correction, or remove it.",
  };
}

function setCell(table: Table, row: Row, name: string, text: string): Row {
  const cell = row.cells[name];
  const type = table.columns.find((column) => column.name === name)?.type;
  if (!cell || !type) return row;
  const cells = cellRecord(row.cells);
  cells[name] = makeCell(type, text, cell.place, cell.transcribed);
  return { ...row, cells };
}

function changeCell(edition: Edition, change: Change): Mismatch | undefined {
  const unknown = (what: string, name = "", known: string[]): Mismatch => ({
    message: `The correction names a ${what} that does not exist.`,
    found: name,
    hint: suggest(name, known),
  });
  const table = edition.tables.find(({ name }) => name === change.table);
  if (!table)
    return unknown(
      "table",
      change.table,
      edition.tables.map(({ name }) => name),
    );
  const index = table.rows.findIndex(({ key }) => key === change.row);
  const row = table.rows[index];
  if (!row)
    return unknown(
      "row",
      change.row,
      table.rows.map(({ key }) => key),
    );
  const column = table.columns.find(({ name }) => name === change.column);
  const cell = column && row.cells[column.name];
  if (!column || !cell)
    return unknown(
      "column",
      change.column,
      table.columns.map(({ name }) => name),
    );

  let text = change.to;
  const whole = isNumeric(column.type) || change.from === "";
  if (whole && canonicalText(column.type, cell.text) !== canonicalText(column.type, change.from)) {
    // The grid rule reports a changed grid cell, with the formula's value beside it.
    if (table.topic === "brake-grid") return undefined;
    const hint = "Update the correction, or remove it.";
    return {
      message: "The correction does not match its cell.",
      found: cell.text,
      expected: change.from,
      related: [cell.place],
      hint,
    };
  }
  if (!whole) {
    const mismatch = miscounted(change, occurrences(cell.text, change.from), "its cell");
    if (mismatch) return { ...mismatch, related: [cell.place] };
    text = cell.text.split(change.from).join(change.to);
  }
  if (!parseValue(column.type, text)) {
    const hint = 'Mend the value under "to".';
    return {
      message: "The corrected value is of the wrong type.",
      found: text,
      expected: expectedValue(column.type),
      hint,
    };
  }
  table.rows[index] = setCell(table, row, column.name, text);
  return undefined;
}

function changeLine(edition: Edition, change: Change): Mismatch | undefined {
  const number = change.line ?? 0;
  const line = edition.transcription?.lines[number];
  if (!line || !edition.transcription) {
    if (passagesOf(edition).some((passage) => covers(passage, number))) return undefined;
    const hint = "A heading is corrected by its file, and a table entry by its table, row and column.";
    return { message: `No passage holds line ${number} of the transcription.`, hint };
  }
  const mismatch = miscounted(change, occurrences(line.text, change.from), `line ${number} of the transcription`);
  if (mismatch) return { ...mismatch, related: [line.place] };
  edition.transcription.lines[number] = { ...line, text: line.text.split(change.from).join(change.to) };
  return undefined;
}

// These hold names and transcribed values, which no reading changes.
const NOT_PRINTED = new Set(["where", "id", "section", "through", "pages", "colophon", "each", "by", "on", "merge"]);

function replaceStrings<T>(data: T, replace: (text: string) => string): T {
  if (typeof data === "string") return replace(data) as T;
  if (Array.isArray(data)) return data.map((item) => replaceStrings(item, replace)) as T;
  if (typeof data !== "object" || data === null) return data;
  const entries = Object.entries(data).map(([key, value]) => [
    key,
    NOT_PRINTED.has(key) ? value : replaceStrings(value, replace),
  ]);
  return Object.fromEntries(entries);
}

function changeFile(edition: Edition, change: Change): Mismatch | undefined {
  const file = join(edition.folder, change.file ?? "");
  let found = 0;
  const replace = (text: string): string => {
    found += occurrences(text, change.from);
    return text.split(change.from).join(change.to);
  };
  const section = edition.sections.find(({ source }) => source.file === file);
  const table = edition.tables.find(({ specFile }) => specFile === file);
  if (section) {
    section.source = { file, text: replace(section.source.text) };
  } else if (table) {
    const { print, views } = table.spec;
    table.spec = { ...table.spec, ...replaceStrings({ print, views }, replace) };
  } else if (file === edition.bookFile) {
    const { cover, contents } = edition.book;
    edition.book = { ...edition.book, ...replaceStrings({ cover, contents }, replace) };
  } else {
    const hint = "Name book.yaml, sections/NAME.md or tables/NAME.yaml.";
    return { message: "The correction names a file that the book does not use.", found: change.file, hint };
  }
  return miscounted(change, found, change.file ?? "");
}

function mendHabits(edition: Edition): void {
  for (const habit of edition.corrections.habits) {
    const table = edition.tables.find(({ name }) => name === habit.table);
    if (!table) continue;
    table.rows = table.rows.map((row) =>
      table.columns
        .filter(({ name }) => followsHabit(habit, row, name))
        .reduce((mended, { name }) => setCell(table, mended, name, String(computedCell(table, row, name) ?? "")), row),
    );
  }
}
