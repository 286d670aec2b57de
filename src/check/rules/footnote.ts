import type { Edition, Row, Section, Table } from "../../edition/model.ts";
import type { View } from "../../edition/schema/view.ts";
import { meets, viewOf } from "../../edition/views.ts";
import { cellAt, type Observation, type Rule } from "../finding.ts";
import { stringsIn } from "../texts.ts";

interface Mark extends Pick<Observation, "place" | "target"> {
  sign: string;
  /** A legend names a mark within a sentence: "stretches marked * are…". It explains the mark, but needs none. */
  role: "mark" | "note" | "legend";
}

interface MarkedCell {
  row: Row;
  column: string;
  text: string;
}

const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const NUMBERED = String.raw`[${RAISED}]+[⁾)]|<sup>\d+\)</sup>`;
const IN_CELL = new RegExp(String.raw`\*+\)?|${NUMBERED}`, "gu");
// In Markdown and in labels a bare star is emphasis, so a mark is escaped, unless a bracket or spaces set it apart.
const IN_MARKUP = new RegExp(
  String.raw`(?:\\\*)+\)?|(?<!\S)\*+\)|(?<=\p{L} )\*+(?= \p{Ll})|${NUMBERED}|\[\^[^\]\s]+\]`,
  "gu",
);
const MAY_HOLD_MARK = /[*⁾^]|[\d⁰¹²³⁴-⁹]\)/;
const LINE_START = /^(?:\s|&\w+;|<(?!sup)\w+>|\{\{#[^}]*\}\})*$/;

function signOf(written: string): string {
  if (written.startsWith("[")) return written;
  const digits = [...written].map((sign) => (RAISED.includes(sign) ? RAISED.indexOf(sign) : sign)).join("");
  return written.includes("*") ? written.replace(/[^*]/g, "") : `${digits.replace(/\D/g, "")})`;
}

function signsIn(text: string, pattern: RegExp): { sign: string; before: string; isLegend: boolean }[] {
  if (!MAY_HOLD_MARK.test(text)) return [];
  return [...text.matchAll(pattern)].flatMap(({ 0: written, index }) => {
    const [before, after] = [text.slice(0, index), text.slice(index + written.length)];
    // The bracket of "(kg/cm²)" closes a parenthesis.
    const isUnit = /^[²³]\)$/.test(written) && /\([^)]*$/.test(before);
    const isLegend = /\p{L} [»"(]?$/u.test(before) && /^[»")]? \p{Ll}/u.test(after);
    return isUnit ? [] : [{ sign: signOf(written), before, isLegend }];
  });
}

function inText({ id, source }: Section): Mark[] {
  if (!MAY_HOLD_MARK.test(source.text)) return [];
  const withoutOptions = source.text.replace(/\{\{[^}]*\}\}/g, (call) =>
    call.replace(/"[^"]*"/g, (s) => s.replace(/./g, " ")),
  );
  return withoutOptions.split("\n").flatMap((line, index) =>
    signsIn(line, IN_MARKUP).map(({ sign, before, isLegend }): Mark => {
      const opens = LINE_START.test(before.split(/<br>|&emsp;|\u2003/).at(-1) ?? "");
      const at = { place: { file: source.file, line: index + 1 }, target: { file: `sections/${id}.md` } };
      return { ...at, sign, role: opens ? "note" : isLegend ? "legend" : "mark" };
    }),
  );
}

// A long table is set in many views, so its cells are searched once.
const markedByTable = new WeakMap<Table, MarkedCell[]>();

function markedCells(table: Table): MarkedCell[] {
  const known = markedByTable.get(table);
  if (known) return known;
  const marked: MarkedCell[] = [];
  for (const row of table.rows) {
    for (const { name: column } of table.columns) {
      const text = row.cells[column]?.text;
      if (text && MAY_HOLD_MARK.test(text)) marked.push({ row, column, text });
    }
  }
  markedByTable.set(table, marked);
  return marked;
}

function inView(table: Table, view: View): Mark[] {
  const labels = stringsIn(view).filter((label) => MAY_HOLD_MARK.test(label));
  const inLabels = labels.flatMap((label) =>
    signsIn(label, IN_MARKUP).map(({ sign, isLegend }): Mark => {
      const at = { place: { file: table.specFile, line: 1 }, target: { file: `tables/${table.name}.yaml` } };
      return { ...at, sign, role: isLegend ? "legend" : "mark" };
    }),
  );
  const inCells = markedCells(table)
    .filter(({ row }) => meets(table, row, view.where))
    .flatMap(({ row, column, text }) =>
      signsIn(text, IN_CELL).map(({ sign, isLegend }): Mark => {
        // A list without a frame, with a column of marks, is itself the notes.
        const explains = table.topic === "abbreviations" || (column === "mark" && view.frame === "none");
        return { ...cellAt(table, row, column), sign, role: isLegend || explains ? "legend" : "mark" };
      }),
    );
  return [...inLabels, ...inCells];
}

function marksOf({ tables }: Edition, section: Section): Mark[] {
  const inTables = section.calls.flatMap((call) => {
    const table = call.name === "table" && tables.find(({ name }) => name === call.args.name);
    if (!table) return [];
    const view = viewOf(table, call.args.view);
    return [view, ...(view.beside ? [viewOf(table, view.beside)] : [])].flatMap((part) => inView(table, part));
  });
  return [...inText(section), ...inTables];
}

export const footnote: Rule = {
  name: "footnote",
  run: (edition) =>
    edition.sections
      .filter(({ template }) => !template)
      .flatMap((section) => {
        const marks = marksOf(edition, section);
        return marks.flatMap((mark): Observation[] => {
          const { place, target, sign, role } = mark;
          const alike = marks.filter((other) => other.sign === sign);
          if (role === "note" && alike.every((other) => other.role === "note")) {
            const message = `Nothing in the section "${section.id}" is marked for the footnote ${sign}.`;
            return [{ place, target, message, found: sign, expected: `a mark ${sign} in its text or tables` }];
          }
          if (mark !== alike[0] || alike.some((other) => other.role !== "mark")) return [];
          const message = `The mark ${sign} has no footnote in the section "${section.id}".`;
          const related = [{ file: section.source.file, line: 1 }];
          return [{ place, target, related, message, found: sign, expected: `a note that begins with ${sign}` }];
        });
      }),
};
