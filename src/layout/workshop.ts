import type { Document } from "../compose/document.ts";
import type { Diagnostic } from "../diagnostics.ts";
import { type Hyphenate, hyphenator } from "./text/hyphenation.ts";
import { type Typefaces, typefacesOf } from "./text/typefaces.ts";

/** What every part of the layout works with. */
export interface Workshop {
  style: Document["style"];
  typefaces: Typefaces;
  hyphenate: Hyphenate;
  /** The page of an anchor, or the pages from it through another, as far as they are known yet. */
  pagesOf: (anchor: string, through?: string) => string;
  /** Faults that no fitting can mend. */
  problems: Diagnostic[];
}

export function workshopFor(
  document: Pick<Document, "style" | "fonts" | "hyphenation">,
  pagesOf: Workshop["pagesOf"] = () => "",
): Workshop {
  return {
    style: document.style,
    typefaces: typefacesOf(document),
    hyphenate: hyphenator(document.hyphenation),
    pagesOf,
    problems: [],
  };
}

/** How much tighter or looser than the style the copy is set, and the room that it has, in points. */
export interface Frame {
  width: number;
  height: number;
  size: number;
  leading: number;
}
