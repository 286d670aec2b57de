import type { Diagnostic } from "../diagnostics.ts";
import type { Edition } from "../edition/model.ts";
import type { PageSetup } from "./document.ts";
import { pageSetup } from "./page-setup.ts";
import { type Enrich, enricher } from "./rich-text.ts";

export interface Context {
  edition: Edition;
  page: PageSetup;
  ditto: string;
  enrich: Enrich;
  /** The symbols that have been set, for the colophon. */
  symbolsUsed: Set<string>;
  problems: Diagnostic[];
}

export function composeContext(edition: Edition): Context {
  const symbolsUsed = new Set<string>();
  const { book, design } = edition;
  return {
    edition,
    page: pageSetup(edition),
    ditto: book.ditto ?? design.style.ditto,
    enrich: enricher(design.symbols, symbolsUsed),
    symbolsUsed,
    problems: [],
  };
}
