import { InputError } from "../diagnostics.ts";
import type { Edition, Section } from "../edition/model.ts";
import { comparePages, nextPage, type PageRange, parsePageRange } from "../edition/page-label.ts";
import { typeset } from "../typeset.ts";
import type { Draft } from "./convert.ts";

/** The pages of each section that has any, by its index. */
type Pins = Map<number, PageRange>;

const MOST_EXTRA_PAGES = 3;

/** Whether these sections can be set. Of the one at `opening`, only the start is tried. */
function fits(edition: Edition, pins: Pins, from: number, opening?: number): boolean {
  const sections = edition.sections.map((section, index): Section => {
    const source = index === opening ? { file: section.source.file, text: "# x\n\nx\n\nx" } : section.source;
    return { ...section, source, pages: pins.get(index) };
  });
  try {
    typeset({ ...edition, sections: sections.slice(from, opening === undefined ? undefined : opening + 1) });
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Where a section may end: as listed, else on any of the next few pages up to the start of the next one. */
function endings({ last }: PageRange, limit?: string): string[] {
  const ends = [limit !== undefined && comparePages(last, limit) > 0 ? limit : last];
  while (ends.length <= MOST_EXTRA_PAGES && (limit === undefined || comparePages(ends.at(-1) ?? "", limit) < 0))
    ends.push(nextPage(ends.at(-1) ?? ""));
  return ends.filter((end) => limit === undefined || comparePages(end, limit) <= 0);
}

/** Gives each section, in turn, the pages that the book's contents list gives it, if the copy before it ends in time. */
export function withOriginalPages(book: Draft["book"], edition: Edition): Draft["book"] {
  let pins: Pins = new Map();
  // The last section that got its pages, and the first one that shares a run of pages with it.
  let [held, from]: [number | undefined, number] = [undefined, 0];
  const trials = (limit?: string): Pins[] => {
    const own = held === undefined ? undefined : pins.get(held);
    if (held === undefined || !own) return [new Map(pins)];
    const index = held;
    return endings(own, limit).map((last) => new Map(pins).set(index, { ...own, last }));
  };
  for (const [index, { id }] of book.sections.entries()) {
    const pages = parsePageRange(book.contents?.entries.find(({ section }) => section === id)?.pages ?? "");
    if (!pages) continue;
    const opening = { first: pages.first, last: pages.first };
    const found = trials(pages.first).find((trial) => fits(edition, trial.set(index, opening), from, index));
    if (!found) continue;
    pins = found.set(index, pages);
    held = index;
    if (pins.get(index - 1)?.last !== pages.first) from = index;
  }
  const withoutLast = new Map([...pins].filter(([index]) => index !== held));
  const whole = [
    ...trials()
      .filter((trial) => fits(edition, trial, from))
      .slice(0, 1),
    withoutLast,
  ].find((trial) => fits(edition, trial, 0));
  const sections = book.sections.map((section, index) => {
    const { first, last } = whole?.get(index) ?? {};
    return first
      ? { id: section.id, title: section.title, pages: first === last ? first : `${first}-${last}` }
      : section;
  });
  return { ...book, sections };
}
