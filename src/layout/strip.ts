import type { Diagnostic, Place } from "../diagnostics.ts";
import type { Item, Tag } from "./pages.ts";

/** What is being drawn on: a page's items, the section that they belong to, and the list that is open. */
export interface Canvas {
  items: Item[];
  section: Tag;
  list?: Tag;
}

/** Strips that are drawn together on each page, with something over and under them: a table's rows. */
export interface Run {
  /** What is added to a page where the strip with this index comes first, and where it comes last. */
  opening: (index: number) => number;
  closing: (index: number) => number;
  /** How much each strip may grow to fill the page. */
  stretch: (index: number) => number;
  draw: (canvas: Canvas, first: number, last: number, y: number, growth: number) => void;
}

/** A piece of copy that is never split between pages. Page breaking sees only these. */
export interface Strip {
  height: number;
  /** Space above, which is dropped at the top of a page. */
  gap: number;
  /** Stays on the page of the next strip. */
  keep?: boolean;
  /** Takes its share of the page's spare height. */
  fills?: boolean;
  turned?: boolean;
  /** Starts a page; with `shared`, only if the current page is not already the one with this label. */
  page?: { label?: string; side?: "left" | "right"; shared?: boolean };
  anchor?: string;
  footnotes?: Strip[];
  place?: Place;
  /** Why this strip cannot be set at this size. */
  fault?: Diagnostic;
  draw?: (canvas: Canvas, y: number) => void;
  run?: Run;
  index?: number;
}
