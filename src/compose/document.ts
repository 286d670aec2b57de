import type { Place } from "../diagnostics.ts";
import type { PageRange } from "../edition/page-label.ts";
import type { FontFiles, Style } from "../edition/schema/style.ts";

// What is to be set, with nothing measured yet. Lengths are in ems and sizes are multiples, unless a field says points.

export interface Type {
  bold?: boolean;
  italic?: boolean;
  spaced?: boolean;
  size?: number;
  font?: keyof Style["fonts"];
}

export interface TextType extends Type {
  underline?: boolean;
  shift?: "raised" | "lowered";
  /** An anchor's id, or "page:" and a page's label. */
  link?: string;
}

/** SVG paths in hundredths of an em, from the left end of the baseline with y downwards. */
export interface Drawing {
  meaning: string;
  width: number;
  height: number;
  stroke?: string;
  fill?: string;
  weight: number;
  letter?: string;
}

export type Inline =
  | ({ kind: "text"; text: string } & TextType)
  | ({ kind: "fraction"; over: string; under: string; slanted?: boolean } & TextType)
  | ({ kind: "symbol"; drawing: Drawing } & TextType)
  /** A mark centred in the width of the word that it stands for. */
  | ({ kind: "ditto"; mark: string; under: Inline[] } & TextType)
  /** As much space as `word` lacks of the width of `under`. */
  | { kind: "strut"; word: Inline[]; under: Inline[] }
  /** The page of an anchor, or the pages from it through the end of another. */
  | ({ kind: "page"; anchor: string; through?: string } & TextType)
  | { kind: "break" }
  /** Dots that take up the rest of the line's width. */
  | { kind: "leaders" }
  | { kind: "footnote"; blocks: Block[] };

export type Alignment = "left" | "centre" | "right" | "justify";
export type RuleWeight = "none" | "hair" | "heavy" | "double";

export interface Paragraph extends Type {
  kind: "paragraph";
  content: Inline[];
  place: Place;
  /** A heading's level, from 1. */
  heading?: number;
  /** The number or dash of a point in a list, and how deeply the list is nested. */
  marker?: { text: string; depth: number };
  align?: Alignment;
  indent?: "first" | "none" | "hang";
  left?: number;
  leading?: number;
  gap?: number;
  note?: boolean;
  keep?: boolean;
}

export interface TableCell extends Type {
  content: Inline[];
  /** Set instead of `content` under the row above: ditto marks, or nothing. Never on a page's first row. */
  repeated?: Inline[];
  place: Place;
  columns?: number;
  rows?: number;
  align?: Alignment | "decimal";
  valign?: "top" | "middle" | "bottom";
  leaders?: boolean;
  turned?: boolean;
  /** Half a row down, between this row and the next. */
  between?: boolean;
  brace?: "left" | "right";
  /** Above this cell alone. */
  rule?: RuleWeight;
  /** So many upright lines through the cell, which join those of the rows above and below. */
  strokes?: number;
  /** The lines are filled in to one bar. */
  solid?: boolean;
  /** Names its row, for a screen reader. */
  heads?: boolean;
}

export interface TableRow {
  /** From the left, leaving out the slots that a cell from an earlier row covers. */
  cells: TableCell[];
  /** Above this row. */
  rule?: RuleWeight;
  space?: number;
  pageBreak?: boolean;
  /** Stays on the page of the next row. */
  keep?: boolean;
}

export interface TableColumn {
  width?: number;
  grow?: number;
  wrap?: boolean;
  /** The rule at the left, where it is not a hairline. */
  edge?: RuleWeight;
  /** An arrow drawn along the column. */
  arrow?: "up" | "down";
}

export interface TableBlock extends Type {
  kind: "table";
  place: Place;
  columns: TableColumn[];
  header: TableRow[];
  /** The header on later pages, where it is not the same. */
  laterHeader?: TableRow[];
  rows: TableRow[];
  frame: "box" | "open" | "none";
  width: "full" | "natural";
  leading?: number;
  left?: number;
  /** Moves to the next page rather than break, if it fits on one. */
  whole?: boolean;
}

/** In points from the figure's top left corner. `angle` is in degrees, clockwise. */
export type Shape =
  | { kind: "path"; d: string; weight?: number; dash?: number[]; fill?: boolean; grey?: number }
  | ({
      kind: "label";
      content: Inline[];
      x: number;
      y: number;
      points: number;
      align?: "left" | "centre" | "right";
      angle?: number;
    } & Type);

export interface Figure {
  kind: "figure";
  place: Place;
  /** In points. */
  width: number;
  height: number;
  description: string;
  shapes: Shape[];
}

export type Block =
  | Paragraph
  | TableBlock
  | Figure
  | { kind: "rule"; weight: Exclude<RuleWeight, "none"> | "dotted"; width: number }
  | { kind: "space"; height: number | "fill" }
  | { kind: "anchor"; id: string }
  /** Starts a page. With a label, the copy before it is fitted so that this page gets that number. */
  | { kind: "page"; label?: string; side?: "left" | "right"; place: Place }
  /** On pages of their own, turned a quarter to the left. */
  | { kind: "turned"; blocks: Block[] }
  /** At the foot of the page where the block before it ends. */
  | { kind: "footnote"; blocks: Block[] };

export interface DocumentSection {
  id: string;
  title?: string;
  place: Place;
  blocks: Block[];
  pages?: PageRange;
  /** For a page outside the numbering, such as the cover. */
  label?: string;
  /** Pages that this section stands in for; links to them lead here. */
  standsFor?: PageRange[];
  follows?: boolean;
  folio: boolean;
}

/** In points. */
export interface PageSetup {
  width: number;
  height: number;
  margins: { top: number; bottom: number; inner: number; outer: number };
}

export interface Document {
  title: string;
  page: PageSetup;
  style: Style;
  fonts: FontFiles;
  /** Words with a hyphen at each place where they may break. */
  hyphenation: string[];
  sections: DocumentSection[];
}
