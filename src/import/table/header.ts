import { type OcrRow, type OcrTable, skeleton } from "../../transcription/blocks.ts";
import type { Span } from "../../transcription/inline.ts";
import { cellText, cellType, hasDitto, isFigure, withoutLeaders } from "./cell-text.ts";

export interface Header {
  /** For each column, from the top level down. */
  labels: Span[][][];
  /** A row under the labels, and the first column that it covers. */
  band?: { spans: Span[]; from: number };
  numbers?: { position: "above" | "below"; texts: string[] };
}

export interface HeadedTable {
  line: number;
  header: Header;
  rows: OcrRow[];
}

const MOST_LEVELS = 5;

export const textsOf = (row: OcrRow | undefined): string[] => row?.cells.map(({ spans }) => cellText(spans)) ?? [];

/** 1, 2, 3 …, where the last column may have a word instead and the OCR may have misread one. */
function isNumberRow(texts: string[]): boolean {
  const wrong = texts.filter((text, index) => text !== String(index + 1));
  if (texts.length < 3 || texts[0] !== "1") return false;
  return wrong.length <= (texts.length > 4 ? 1 : 0) || (texts.length === 3 && /^[123]{3}$/.test(texts.join("")));
}

/** Leaders, dittos, sums and dashes stand in a table's body, and so does whatever is dittoed in the next row. */
function isData(texts: string[], below: string[]): boolean {
  const isBodyText = (text: string): boolean => withoutLeaders(text) !== text || /(?:^| )= |^[—–]$/.test(text);
  return texts.some((text, index) => isBodyText(text) || hasDitto(text) || (text && hasDitto(below[index] ?? "")));
}

function headerDepth({ rows, marked, hasSpans }: OcrTable): number {
  const texts = rows.slice(0, MOST_LEVELS + 12).map(textsOf);
  const isLabelRow = (depth: number): boolean => {
    const [row = [], below = [], above] = [texts[depth], texts[depth + 1], texts[depth - 1]];
    const filled = row.filter(Boolean);
    if (isNumberRow(row) || (isNumberRow(below) && !row.some(isFigure))) return true;
    if (isData(row, below) || /^\d/.test(row[0] ?? "")) return false;
    const figures = filled.filter(isFigure).length;
    const rises = filled.slice(1).every((text, index) => index === 0 || Number(text) > Number(filled[index]));
    if (!above || (depth === 1 && isNumberRow(above)))
      return figures === 0 || (!isFigure(row[0] ?? "") && (figures < filled.length / 3 || (figures > 2 && rises)));
    if (hasSpans)
      return rows.slice(0, depth).some(({ cells }, level) => cells.some((cell) => level + (cell.rows ?? 1) > depth));
    const isGroup = rows[depth]?.cells.some(({ spans }) => cellType(spans).whole.some((type) => type !== "spaced"));
    if (filled.length === 1)
      return !row[0]
        ? !isGroup && above.filter(Boolean).length > 2 && figures === 0
        : Boolean(rows[depth]?.cells[0]?.spans.some((span) => span.kind === "text" && span.spaced));
    // A label leaves the slots empty that it reaches over, and the next level fills them.
    const fillsGap = row.some((text, index) => text && !above[index] && above.slice(0, index).some(Boolean));
    const namesRows = texts.slice(depth + 1).filter((other) => other[0]).length > (texts.length - depth - 1) / 2;
    const isOverFigures = below.some(isFigure) || row.filter((text) => text.length > 2).length > 1;
    return (
      fillsGap &&
      (figures === 0 ? isOverFigures || !row[0] : !row[0] && namesRows && !isFigure(above.findLast(Boolean) ?? ""))
    );
  };
  let depth = marked;
  while (depth < Math.min(MOST_LEVELS, rows.length - 1) && isLabelRow(depth)) depth++;
  return Math.min(depth, rows.length - 1);
}

/** Each level's labels, repeated over the columns that they reach. */
function spread(levels: OcrRow[], hasSpans: boolean | undefined): Span[][][] {
  const starts = new Set<number>();
  return levels.map(({ cells }, level) => {
    const labels = cells.map(({ spans }) => spans);
    cells.forEach(({ spans, columns = 1 }, start) => {
      if (spans.length === 0) return;
      let end = start + 1;
      while (end < cells.length && cells[end]?.spans.length === 0 && !starts.has(end)) end++;
      const hasLower = (column: number): boolean =>
        levels.slice(level + 1).some((row) => row.cells[column]?.spans.length);
      while (end > start + 1 && !hasLower(end - 1)) end--;
      labels.fill(spans, start, hasSpans ? start + columns : end);
    });
    for (const [column, { spans }] of cells.entries()) if (spans.length > 0) starts.add(column);
    return labels;
  });
}

/** Tells a table's header from its body, and gives each column its labels. */
export function withHeader(table: OcrTable): HeadedTable {
  const depth = headerDepth(table);
  let levels = table.rows.slice(0, depth);
  const header: Header = { labels: [] };
  const numbered = [levels[0], levels.at(-1)].find((row) => isNumberRow(textsOf(row)));
  if (numbered) {
    header.numbers = { position: numbered === levels.at(-1) ? "below" : "above", texts: textsOf(numbered) };
    levels = levels.filter((row) => row !== numbered);
  }
  const last = levels.at(-1)?.cells ?? [];
  const from = last.findIndex(({ spans }) => spans.length > 0);
  if (!table.hasSpans && levels.length > 2 && from <= 1 && last.filter(({ spans }) => spans.length > 0).length === 1) {
    header.band = { spans: last[from]?.spans ?? [], from: 1 };
    levels = levels.slice(0, -1);
  }
  const spreadLevels = spread(levels, table.hasSpans);
  header.labels = (table.rows[0]?.cells ?? []).map((_, column) =>
    spreadLevels.map((labels) => labels[column] ?? []).filter((spans) => spans.length > 0),
  );
  // A column with nothing under a label that it shares keeps an empty level, so that the label stays one cell.
  header.labels.forEach((own, column) => {
    const isShared = (other?: Span[][]): boolean =>
      other !== undefined && other.length > own.length && other[own.length - 1] === own.at(-1);
    if (own.length > 0 && [column - 1, column + 1].some((at) => isShared(header.labels[at]))) own.push([]);
  });
  const body = table.rows.slice(depth);
  // An empty row is no data, but a cell of several rows counts it.
  const countsRows = body.some(({ cells }) => cells.some(({ rows: reach = 1 }) => reach > 1));
  const rows = body.filter(({ cells }) => countsRows || cells.some(({ spans }) => spans.length > 0));
  return rows.length > 0
    ? { line: table.line, header, rows }
    : { line: table.line, header: { labels: header.labels.map(() => []) }, rows: table.rows };
}

/** The same for two headers that say the same; empty where there are no labels. */
export function headerWording({ labels }: Header): string {
  const columns = labels.map((levels) => skeleton(levels.map(cellText).join("")));
  return columns.some(Boolean) ? columns.join("|") : "";
}
