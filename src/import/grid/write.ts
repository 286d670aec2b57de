import { allowedAxles } from "../../brake/formula.ts";
import { compareGrid } from "../../brake/grid.ts";
import { tableSchema } from "../../edition/schema/table.ts";
import { canonicalText } from "../../edition/values.ts";
import { guardFormula, toCsv } from "../../export/csv.ts";
import { typeTable } from "../../source/typed-table.ts";
import { parseYaml, validate } from "../../source/yaml.ts";
import { type Note, plain } from "../../transcription/blocks.ts";
import { labelMarkup } from "../markdown.ts";
import type { WrittenTable } from "../table/write.ts";
import { yamlFile } from "../yaml.ts";
import type { Grid } from "./join.ts";
import { type GridPart, whole } from "./part.ts";

export interface Unexamined {
  table: string;
  row: number;
  column: number;
  found: string | number;
}

export interface WrittenGrid extends WrittenTable {
  cells: number;
  unexamined: Unexamined[];
}

const MOST_COLUMNS = 32;
const LONGEST_TURNED = 24;

const rising = (figures: Iterable<number>): number[] => [...new Set(figures)].sort((a, b) => a - b);

/** A row's cap is a round figure that stands where the formula first passes it, at the row's end or just before. */
function capOf(ratio: number, row: [number, string][], isCutOff: boolean): number | undefined {
  const caps = row.slice(-2).flatMap(([column, text]) => {
    const value = whole(text) ?? 1;
    return value % 10 === 0 && allowedAxles(ratio, column - 1) < value && value <= allowedAxles(ratio, column)
      ? [{ value, column }]
      : [];
  });
  const cut = caps.find(({ value, column }) => value < allowedAxles(ratio, column));
  return (cut ?? caps.find(({ column }) => !isCutOff && column === row.at(-1)?.[0]))?.value;
}

function gridSpec({ formula, cells }: Grid, columns: number[]): object {
  const [ends, caps]: [Record<number, number>, Record<number, number>] = [{}, {}];
  for (const [ratio, own] of cells) {
    const row = rising(own.keys()).map((column): [number, string] => [column, own.get(column)?.text ?? ""]);
    const [last = 0] = row.at(-1) ?? [];
    // A row that runs off the last page at hand may go on, whatever it has reached.
    const isCutOff = last === columns.at(-1);
    const cap = formula === "axles" ? capOf(ratio, row, isCutOff) : undefined;
    if (cap) caps[ratio] = cap;
    else ends[ratio] = last;
  }
  return { formula, ...(Object.keys(caps).length > 0 && { caps }), ...(Object.keys(ends).length > 0 && { ends }) };
}

function viewsOf({ columns, rows, sides, labels }: GridPart, all: number[]): object[] {
  const turned = plain(labels.ratio ?? []).length <= LONGEST_TURNED;
  const ratio = { label: labels.ratio ? labelMarkup(labels.ratio) : [], turned, cell: "{ratio}", bold: true };
  const count = Math.ceil(columns.length / MOST_COLUMNS);
  const size = Math.ceil(columns.length / count);
  return Array.from({ length: count }, (_, index) => {
    const own = columns.slice(index * size, (index + 1) * size);
    const [first = 0, last = 0] = [own[0], own.at(-1)];
    const figures = {
      each: all.indexOf(last) - all.indexOf(first) + 1 === own.length ? `${first}..${last}` : own,
      label: [...(labels.top ? [labelMarkup(labels.top)] : []), "{column}"],
      ...(labels.band && { band: labelMarkup(labels.band) }),
    };
    return {
      where: { ratio: rows.map((row) => row.ratio) },
      columns: [...(sides.left ? [ratio] : []), figures, ...(sides.right ? [ratio] : [])],
    };
  });
}

/** The grid as one table with a view for each printed part, and the cells that the formula does not explain. */
export function writeGrid(grid: Grid, name: string, notes: Note[]): WrittenGrid {
  const columns = rising(grid.parts.flatMap((part) => part.columns));
  const header = ["ratio", ...columns.map(String)];
  const rows = rising(grid.cells.keys()).map((ratio) => [
    String(ratio),
    ...columns.map((column) => grid.cells.get(ratio)?.get(column)?.text ?? ""),
  ]);
  let count = 0;
  const parts = grid.parts.map((part) => viewsOf(part, columns).map((view) => [`part-${++count}`, view] as const));
  const yaml = yamlFile(
    "table",
    { grid: gridSpec(grid, columns), print: { lines: 5 }, views: Object.fromEntries(parts.flat()) },
    `Lines ${grid.parts.map(({ line, lastLine }) => `${line}–${lastLine}`).join(", ")} of the OCR text.`,
  );

  // The check's own comparison, so that the record and the check cannot disagree.
  const raw = { file: name, header: { line: 1, cells: header }, rows: rows.map((cells) => ({ line: 1, cells })) };
  const table = typeTable(name, raw, validate(tableSchema, parseYaml(yaml, name)).data, name, []);
  const { cells, deviations } = compareGrid(table);
  const unreadable = table.rows.flatMap((row) =>
    columns.map(String).flatMap((column) => {
      const isListed = deviations.some((other) => other.row === row && other.column === column);
      return row.cells[column]?.text && row.cells[column].value === null && !isListed
        ? [{ row, column, computed: undefined }]
        : [];
    }),
  );
  const unexamined = [...deviations, ...unreadable].map(({ row, column, computed }): Unexamined => {
    const found = canonicalText("integer", row.cells[column]?.text ?? "");
    const ratio = Number(row.key);
    const part = grid.parts.find(
      (own) => own.columns.includes(Number(column)) && own.rows.some((other) => other.ratio === ratio),
    );
    notes.push({
      rule: "brake-grid",
      line: part?.rows.find((other) => other.ratio === ratio)?.line ?? grid.parts[0]?.line ?? 1,
      message: `Ratio ${ratio}, column ${column} differs from the formula, and is recorded as unexamined.`,
      found,
      expected: String(computed ?? ""),
    });
    return { table: name, row: ratio, column: Number(column), found: whole(found) ?? found };
  });
  return {
    tsv: toCsv([header, ...rows.map((row) => row.map(guardFormula))], "\t"),
    yaml,
    views: parts.map((views) => views.map(([view]) => view)),
    cells,
    unexamined,
  };
}
