import type { Span } from "./inline.ts";

/** Something in the OCR text that a person should look at. */
export interface Note {
  rule: string;
  line: number;
  message: string;
  found?: string;
  expected?: string;
  hint?: string;
}

export interface OcrCell {
  spans: Span[];
  /** Known only where the markup has spans. The slots that a cell covers hold empty cells. */
  columns?: number;
  rows?: number;
}

export interface OcrRow {
  line: number;
  cells: OcrCell[];
}

/** Every row has the same number of cells. */
export interface OcrTable {
  kind: "table";
  line: number;
  rows: OcrRow[];
  /** How many rows the markup calls header rows. More may be. */
  marked: number;
  /** The markup says which cells span, so an empty cell is just empty. */
  hasSpans?: boolean;
}

export interface OcrText {
  kind: "text";
  line: number;
  spans: Span[];
  heading?: number;
  bullet?: boolean;
  /** It has a blank line on both sides. */
  alone?: boolean;
}

export type OcrBlock =
  | OcrTable
  | OcrText
  | { kind: "rule" | "page" | "picture"; line: number }
  /** Kept in the sources, but not printed: a page number, or a remark of the OCR tool. */
  | { kind: "comment"; line: number; text: string };

export function plain(spans: Span[]): string {
  return spans
    .map((span) => (span.kind === "text" ? span.text : span.kind === "break" ? " " : `${span.over}/${span.under}`))
    .join("")
    .trim();
}

/** Letters and digits only, for comparing wordings that the OCR spaced or punctuated differently. */
export function skeleton(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\d]/gu, "");
}
