import type { Finding } from "./check/finding.ts";
import { compose } from "./compose/compose.ts";
import type { Document } from "./compose/document.ts";
import { type PageChoice, resized } from "./compose/resize.ts";
import { composeErrata, composeQueries } from "./compose/slips.ts";
import type { Edition, Reading } from "./edition/model.ts";
import { inReading } from "./edition/reading.ts";
import { placeCorrections } from "./finishing/corrections.ts";
import { changedLabels, leavesWith } from "./finishing/leaves.ts";
import { Locator } from "./finishing/locate.ts";
import { markChanges, markFindings } from "./finishing/margin-marks.ts";
import { layout } from "./layout/layout.ts";
import type { Page, Pages } from "./layout/pages.ts";
import { workshopFor } from "./layout/workshop.ts";

export interface TypesetOptions extends PageChoice {
  /** Printed by default; corrected if changes are asked for. */
  reading?: Reading;
  /** Builds despite open findings, and marks them on the page. */
  draft?: boolean;
  /** A bar in the margin beside each misprint that is mended; in the printed reading, each misreading. */
  markChanges?: boolean;
  /** Only the leaves that differ from the printed reading. */
  changedPages?: boolean;
}

export function readingOf({ reading, markChanges: marks, changedPages }: TypesetOptions): Reading {
  return reading ?? (marks || changedPages ? "corrected" : "printed");
}

/** Marks the findings on the pages, and returns the leaf that lists them. */
function queries(edition: Edition, document: Document, pages: Page[], findings: Finding[]): Page[] {
  const locator = new Locator(edition, pages);
  const spots = findings.map(({ place, found }) => locator.place(place, found).spots);
  markFindings(workshopFor(document), spots);
  const listed = findings.map((finding, index) => ({
    ...finding,
    pages: spots[index]?.slice(0, 1).map(({ page }) => page.label) ?? [],
  }));
  return layout(composeQueries(edition, listed)).pages;
}

/** The finished pages of a book. `loaded` is its transcribed reading; `findings` are those that a draft marks. */
export function typeset(loaded: Edition, options: TypesetOptions = {}, findings: Finding[] = []): Pages {
  const transcribed = resized(loaded, options);
  const reading = readingOf(options);
  const edition = inReading(transcribed, reading);
  const document = compose(edition, findings.length > 0);
  const { title, pages } = layout(document);
  const colophon = pages.findIndex(({ label }) => label === document.sections.at(-1)?.label);
  const [body, end] = [pages.slice(0, colophon), pages.slice(colophon)];

  const changed = options.changedPages && changedLabels(body, layout(compose(inReading(transcribed, "printed"))).pages);
  const slips: Page[] = [];
  if (reading === "corrected") {
    const { errata, spots } = placeCorrections(inReading(transcribed, "printed"), "misprint", body);
    if (options.markChanges) markChanges(spots);
    if (errata.length > 0) slips.push(...layout(composeErrata(edition, errata)).pages);
  }
  if (reading === "printed" && options.markChanges)
    markChanges(placeCorrections(transcribed, "misreading", body).spots);
  if (findings.length > 0) slips.push(...queries(edition, document, body, findings));
  return { title, pages: changed ? leavesWith(body, changed) : [...body, ...slips, ...end] };
}
