import { allowedAxles, allowedWeight, type Formula } from "../../brake/formula.ts";
import type { OcrRow, OcrTable } from "../../transcription/blocks.ts";
import type { Span } from "../../transcription/inline.ts";
import { textsOf } from "../table/header.ts";

export interface GridRow {
  line: number;
  ratio: number;
  /** As transcribed, one for each of the part's columns. */
  cells: string[];
}

/** One printed piece of a brake grid. */
export interface GridPart {
  line: number;
  lastLine: number;
  formula: Formula;
  columns: number[];
  rows: GridRow[];
  /** The edges where the ratio is printed. */
  sides: { left: boolean; right: boolean };
  labels: { ratio?: Span[]; top?: Span[]; band?: Span[] };
  /** Rows and cells that have no place in the grid. */
  strays: { line: number; text: string }[];
  /** It has no header of its own. */
  isContinued?: boolean;
}

const HEADER_ROWS = 4;
const FEWEST_CELLS = 6;
const LEAST_FIT = 0.6;

const gridValue = (formula: Formula, ratio: number, column: number): number =>
  (formula === "tons" ? allowedWeight : allowedAxles)(ratio, column);

export function whole(text = ""): number | undefined {
  return /^(?:[1-9]\d{0,4}|[1-9]\d?\s\d{3})$/.test(text) ? Number(text.replace(/\s/, "")) : undefined;
}

/** The rising figures of a header row. Gaps in it are left out, since they seldom agree with the body's. */
function columnsIn(texts: string[]): number[] | undefined {
  const filled = texts.filter(Boolean);
  const figures = filled.slice(filled.findIndex(whole), filled.findLastIndex(whole) + 1).map(whole);
  const rises = figures.every((figure, index) => figure && figure > (figures[index - 1] ?? 0));
  return figures.length >= 3 && rises ? (figures as number[]) : undefined;
}

function readRows(body: { line: number; texts: string[] }[], columns: number[], formula: Formula, isLeft: boolean) {
  const rows: GridRow[] = [];
  const strays: GridPart["strays"] = [];
  let repeats = 0;
  for (const { line, texts } of body) {
    const last = texts.findLastIndex(Boolean);
    const ratio = whole(texts[isLeft ? 0 : last]);
    if (!ratio || rows.some((row) => row.ratio === ratio)) {
      strays.push({ line, text: texts.filter(Boolean).join(" ") });
      continue;
    }
    const cells = isLeft ? texts.slice(1, last + 1) : texts.slice(0, last);
    const column = columns[cells.length - 1];
    // The ratio at the right edge often follows the row's last figure directly.
    if (isLeft && whole(cells.at(-1)) === ratio && !(column && gridValue(formula, ratio, column) === ratio)) {
      cells.pop();
      repeats++;
    }
    const beyond = cells.slice(columns.length).filter(Boolean);
    if (beyond.length > 0) strays.push({ line, text: `${ratio}: ${beyond.join(" ")}` });
    rows.push({ line, ratio, cells: columns.map((_, index) => cells[index] ?? "") });
  }
  const filled = rows.flatMap(({ ratio, cells }) =>
    cells.flatMap((text, index) => (text ? [whole(text) === gridValue(formula, ratio, columns[index] ?? 0)] : [])),
  );
  const fitting = filled.filter(Boolean).length;
  const fits =
    fitting >= FEWEST_CELLS && fitting >= LEAST_FIT * filled.length && rows.length > Math.max(1, strays.length);
  return {
    rows,
    strays,
    formula,
    sides: { left: isLeft, right: !isLeft || repeats > rows.length / 2 },
    fitting: fits ? fitting : 0,
  };
}

function labelsOf(above: OcrRow[], band: OcrRow | undefined, isLeft: boolean): GridPart["labels"] {
  const worded = (row: OcrRow | undefined): { spans: Span[]; column: number; text: string }[] =>
    textsOf(row).flatMap((text, column) =>
      text && !(row === above.at(-1) && whole(text)) ? [{ spans: row?.cells[column]?.spans ?? [], column, text }] : [],
    );
  const all = above.flatMap(worded);
  const ratio =
    all.find(({ text }) => /tal\b|procent|ratio/i.test(text)) ?? all.find(({ column }) => isLeft && column === 0);
  const joined = (labels: typeof all): Span[] | undefined =>
    labels.length > 0
      ? labels.flatMap(({ spans }): Span[] => [{ kind: "text", text: " " }, ...spans]).slice(1)
      : undefined;
  return {
    ratio: ratio?.spans,
    top: joined(all.filter(({ text }) => text !== ratio?.text)),
    band: joined(worded(band)),
  };
}

function readPart(
  table: OcrTable,
  rows: OcrRow[],
  columns: number[],
  heads: string[],
  labels: (isLeft: boolean) => GridPart["labels"],
): GridPart | undefined {
  const texts = rows.map((row) => ({ line: row.line, texts: textsOf(row) }));
  // The gutter of a spread is a column with nothing in it.
  const isUsed = textsOf(table.rows[0]).map(
    (_, column) => heads[column] !== "" || texts.some((row) => row.texts[column]),
  );
  const body = texts
    .map(({ line, texts: own }) => ({ line, texts: own.filter((_, column) => isUsed[column]) }))
    .filter((row) => row.texts.some(Boolean));
  const [best] = (["tons", "axles"] as const)
    .flatMap((formula) => [true, false].map((isLeft) => readRows(body, columns, formula, isLeft)))
    .sort((a, b) => b.fitting - a.fitting);
  if (!best?.fitting) return undefined;
  const { fitting: _, ...read } = best;
  return {
    ...read,
    line: table.line,
    lastLine: table.rows.at(-1)?.line ?? table.line,
    columns,
    labels: labels(read.sides.left),
  };
}

/** The table as a piece of a brake grid, if most of its cells follow one of the formulas. It may lack a header if it goes on from `before`. */
export function gridPart(table: OcrTable, before: GridPart | undefined): GridPart | undefined {
  const goesOn =
    before &&
    whole(textsOf(table.rows[0]).find(Boolean)) &&
    readPart(table, table.rows, before.columns, [], () => before.labels);
  if (goesOn && goesOn.strays.length === 0) return { ...goesOn, isContinued: true };
  for (const [head, row] of table.rows.slice(0, HEADER_ROWS).entries()) {
    const columns = columnsIn(textsOf(row));
    const band = textsOf(table.rows[head + 1]).some(whole) ? undefined : table.rows[head + 1];
    const labels = (isLeft: boolean): GridPart["labels"] => labelsOf(table.rows.slice(0, head + 1), band, isLeft);
    const part = columns && readPart(table, table.rows.slice(head + (band ? 2 : 1)), columns, textsOf(row), labels);
    if (part) return part;
  }
  return goesOn ? { ...goesOn, isContinued: true } : undefined;
}
