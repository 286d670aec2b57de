import type { Place } from "../diagnostics.ts";

// The finished pages. Points, from the top left corner with y downwards; angles in degrees, clockwise.

/** A node of the logical structure. An item without a tag is decoration. */
export interface Tag {
  role:
    | "Sect"
    | "H1"
    | "H2"
    | "H3"
    | "H4"
    | "H5"
    | "H6"
    | "P"
    | "L"
    | "LI"
    | "Lbl"
    | "LBody"
    | "Table"
    | "TR"
    | "TH"
    | "TD"
    | "Figure"
    | "Link"
    | "Span"
    | "Note";
  parent?: Tag;
  alt?: string;
  scope?: "Column" | "Row";
  columns?: number;
  rows?: number;
}

/** One word, or the part of it that is in one face. `x` and `y` are where its baseline starts. */
export interface TextItem {
  kind: "text";
  x: number;
  y: number;
  angle: number;
  text: string;
  /** The font's file. */
  face: string;
  size: number;
  /** Horizontal scale. */
  narrow: number;
  /** Between letters, in ems. */
  tracking: number;
  width: number;
  /** A word space comes before it. */
  spaced: boolean;
  /** What searching and copying should find, where that is not `text`. */
  actual?: string;
  place?: Place;
  tag?: Tag;
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface PathItem {
  kind: "path";
  x: number;
  y: number;
  angle: number;
  scale: number;
  d: string;
  /** Before scaling. Without it the path is filled. */
  weight?: number;
  dash?: number[];
  grey?: number;
  tag?: Tag;
}

export type Item =
  | TextItem
  | PathItem
  | ({ kind: "rule" } & Box)
  | ({ kind: "link"; target: string; tag: Tag } & Box)
  /** Keeps an empty table cell in the structure. */
  | { kind: "empty"; tag: Tag }
  /** Another page's items, moved and scaled. */
  | { kind: "inset"; x: number; y: number; scale: number; items: Item[] };

export interface Page {
  label: string;
  width: number;
  height: number;
  /** Where the type may stand; the page number lies outside it. */
  area: Box;
  items: Item[];
  turned?: boolean;
  /** The side of a spread that it must fall on. */
  side?: "left" | "right";
  /** Where the links to these targets land. */
  anchors: { id: string; y: number }[];
  bookmarks: string[];
}

export interface Pages {
  title: string;
  pages: Page[];
}

/** Turns items about the origin, then moves them. Rules and links can only be turned by right angles. */
export function transform(items: Item[], angle: number, dx: number, dy: number): Item[] {
  const exact = (value: number): number => (angle % 90 === 0 ? Math.round(value) : value);
  const cos = exact(Math.cos((angle * Math.PI) / 180));
  const sin = exact(Math.sin((angle * Math.PI) / 180));
  const point = (x: number, y: number): { x: number; y: number } => ({
    x: dx + x * cos - y * sin,
    y: dy + x * sin + y * cos,
  });
  return items.map((item): Item => {
    if (item.kind === "empty" || item.kind === "inset") return item;
    if (item.kind === "text" || item.kind === "path")
      return { ...item, ...point(item.x, item.y), angle: item.angle + angle };
    const a = point(item.x, item.y);
    const b = point(item.x + item.width, item.y + item.height);
    return {
      ...item,
      x: Math.min(a.x, b.x),
      y: Math.min(a.y, b.y),
      width: Math.abs(a.x - b.x),
      height: Math.abs(a.y - b.y),
    };
  });
}

/** The box of a word's letters, from a little under the baseline to the height of a capital. */
export function inkBox({ x, y, width, size, angle }: TextItem): Box {
  const [box] = transform([{ kind: "rule", x: 0, y: -0.68 * size, width, height: 0.78 * size }], angle, x, y);
  return box as Box;
}
