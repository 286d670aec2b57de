import { guardFormula, toCsv } from "../../export/csv.ts";
import type { Note, OcrRow } from "../../transcription/blocks.ts";
import { labelMarkup } from "../markdown.ts";
import { namer, slug } from "../names.ts";
import { yamlFile } from "../yaml.ts";
import { cellText, isFigure, withoutLeaders } from "./cell-text.ts";
import { readColumn } from "./column.ts";
import { columnGroups, sizeFor } from "./fit.ts";
import { textsOf } from "./header.ts";
import type { JoinedTable } from "./join.ts";
import { cellSettings, type NamedColumn, rowRules } from "./row-rules.ts";
import { shiftedRows } from "./shifted.ts";

export interface WrittenTable {
  tsv: string;
  yaml: string;
  /** For each part, the views that print it; undefined stands for `print`. */
  views: (string | undefined)[][];
}

/** The key of a table whose first column does not tell its rows apart, and what print rules go by. */
const ROW = "row";

/** A row with words in one of its first cells and nothing else heads the rows below it. */
function isHeading({ cells }: OcrRow, texts: string[]): boolean {
  const [only = "", ...others] = texts.filter(Boolean);
  const isMarked = cells.some(({ spans }) => spans.some((span) => span.kind === "text" && (span.bold || span.italic)));
  const isWords = /\p{L}{3}/u.test(only) && !isFigure(only) && withoutLeaders(only) === only;
  return (
    texts.length > 2 &&
    others.length === 0 &&
    isWords &&
    texts.indexOf(only) <= (isMarked ? 1 : 0) &&
    cells.every(({ rows = 1 }) => rows === 1)
  );
}

/** The rows' texts, where a cell of several rows gives its value to each. */
function valuesOf(rows: OcrRow[]): string[][] {
  const texts = rows.map(textsOf);
  rows.forEach(({ cells }, row) => {
    cells.forEach(({ rows: reach = 1 }, column) => {
      for (const below of texts.slice(row + 1, row + reach)) below[column] = texts[row]?.[column] ?? "";
    });
  });
  return texts;
}

function printedColumn({ header }: JoinedTable, column: NamedColumn, index: number): object {
  const { name, type, isFigures, leaders, ditto, unit, values } = column;
  const labels = header.labels[index]?.map(labelMarkup) ?? [];
  const number = header.numbers?.texts[index];
  const isSigns = !leaders && values.every((value) => value.length <= 3);
  return {
    ...(labels.length > 0 && { label: labels.length > 1 ? labels : labels[0] }),
    ...(header.band && index >= header.band.from && { band: labelMarkup(header.band.spans) }),
    ...(number !== undefined && number !== String(index + 1) && { number }),
    cell: unit ? `{${name}} ${unit.mark}` : `{${name}}`,
    ...(type === "text" && (isFigures || isSigns) && { align: isFigures ? "decimal" : "centre" }),
    ...(leaders && { leaders }),
    ...(ditto && { ditto }),
  };
}

function noteDittos({ rows }: JoinedTable, columns: NamedColumn[], notes: Note[]): void {
  const lines = [...new Set(columns.flatMap(({ unresolved }) => unresolved.map((row) => rows[row]?.line ?? 0)))].sort(
    (a, b) => a - b,
  );
  const [line, ...others] = lines;
  if (line === undefined) return;
  const also = others.length > 0 ? ` The same goes for line ${others.join(", ")}.` : "";
  const message = `It is not clear what a ditto mark repeats, so it stays as typed.${also}`;
  notes.push({ rule: "open-ditto", line, message, hint: "Write the words out in the table's file." });
}

/** A table as its two files: the data with dittos resolved and leaders gone, and the view that puts them back. */
export function writeTable(table: JoinedTable, notes: Note[]): WrittenTable {
  const { header, rows, starts } = table;
  const texts = valuesOf(rows);
  const headings = new Set(rows.flatMap((row, index) => (isHeading(row, texts[index] ?? []) ? [index] : [])));
  const nameOf = namer([ROW, "column", "rest"]);
  const columns = header.labels.map((labels, index): NamedColumn => {
    const name = nameOf(slug(cellText(labels.findLast((spans) => spans.length > 0) ?? []), `column-${index + 1}`));
    return {
      name,
      ...readColumn(
        texts.map((row) => row[index] ?? ""),
        headings,
      ),
    };
  });
  noteDittos(table, columns, notes);
  for (const note of shiftedRows(rows)) notes.push(note);

  const settings = cellSettings(rows, columns, headings, notes);
  const groups = columnGroups(columns);
  if (groups.length > 1)
    notes.push({
      rule: "wide-table",
      line: table.line,
      message: `The table is too wide for a page, and is printed in ${groups.length} parts.`,
    });
  const viewOf = (shown: number[]): { columns: object[]; rows?: object[] } => {
    const rules = rowRules(settings, columns, shown, ROW);
    const printed = shown.flatMap((index) => (columns[index] ? [printedColumn(table, columns[index], index)] : []));
    return { columns: printed, ...((rules.length > 0 || groups.length > 1) && { rows: rules }) };
  };
  const whole = viewOf(groups[0] ?? []);
  const isWhole = starts.length === 1 && groups.length === 1;
  const parts = starts.map((start, part) =>
    groups.map((shown, group) => {
      const where = { [ROW]: `${start + 1}..${starts[part + 1] ?? rows.length}` };
      return [`part-${part * groups.length + group + 1}`, { where, ...(group > 0 && viewOf(shown)) }] as const;
    }),
  );
  const keys = new Set(columns[0]?.values.filter(Boolean));
  const isNumbered = !isWhole || whole.rows !== undefined || keys.size < rows.length || columns.length === 1;
  const typed = columns.filter(({ type }) => type !== "text");
  const asTyped = typed.filter(({ values }) => values.some((value) => /\D/.test(value) && /\d/.test(value)));
  const isList =
    header.labels.filter((labels) => labels.length > 0).length < 2 && columns.length <= 4 && !header.numbers;
  const size = sizeFor(columns, header);
  const spec = {
    columns: Object.fromEntries([
      ...columns.map(({ name, type }) => [name, type]),
      ...(isNumbered ? [[ROW, "integer"]] : []),
    ]),
    ...(isNumbered && { key: ROW }),
    print: {
      ...(isList && { frame: "none" }),
      ...(size < 1 && { size }),
      ...(header.numbers && { numbers: header.numbers.position }),
      ...(table.repeatsNumbers && { repeat: "numbers" }),
      ...(asTyped.length > 0 && { formats: Object.fromEntries(asTyped.map(({ name }) => [name, "typed"])) }),
      ...whole,
    },
    ...(!isWhole && { views: Object.fromEntries(parts.flat()) }),
  };
  const data = rows.map((_, row) => [
    ...columns.map(({ values, type }) => (type === "text" ? guardFormula(values[row] ?? "") : (values[row] ?? ""))),
    ...(isNumbered ? [String(row + 1)] : []),
  ]);
  return {
    tsv: toCsv([[...columns.map(({ name }) => name), ...(isNumbered ? [ROW] : [])], ...data], "\t"),
    yaml: yamlFile("table", spec, `Lines ${table.line}–${rows.at(-1)?.line} of the OCR text.`),
    views: parts.map((views) => views.map(([name]) => (isWhole ? undefined : name))),
  };
}
