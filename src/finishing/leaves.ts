import { UsageError } from "../diagnostics.ts";
import { comparePages, pageWithin, parsePageRange, sideOf } from "../edition/page-label.ts";
import { blankPage, onTheirSides } from "../layout/layout.ts";
import type { Page } from "../layout/pages.ts";

/** Pages as they fall on paper: odd numbers on the right, and a whole number of `multiple`s. */
export function asBound(pages: Page[], multiple: number): Page[] {
  const bound = onTheirSides(
    pages.filter(({ items }) => items.length > 0),
    (page) => page.side ?? sideOf(page.label),
  );
  while (bound[0] && bound.length % multiple !== 0) bound.push(blankPage(bound[0]));
  return bound;
}

/** What a reader would see; the sources' places and the tags do not count. */
function look({ items }: Page): string {
  const visible = items.filter(({ kind }) => kind !== "empty" && kind !== "link");
  return JSON.stringify(visible, (key, value) =>
    key === "place" || key === "tag" ? undefined : typeof value === "number" ? value.toFixed(2) : value,
  );
}

/** The labels of the pages that differ from the earlier edition's. */
export function changedLabels(pages: Page[], earlier: Page[]): Set<string> {
  const before = new Set(earlier.map((page) => page.label + look(page)));
  return new Set(pages.filter((page) => !before.has(page.label + look(page))).map(({ label }) => label));
}

/** Both sides of every leaf that has one of these pages, so that it can replace the old leaf. */
export function leavesWith(pages: Page[], labels: Set<string>): Page[] {
  const bound = asBound(pages, 2);
  return bound.filter((_, index) => [index, index ^ 1].some((side) => labels.has(bound[side]?.label ?? "")));
}

/** The pages that a list such as "4,15-19,60 a" names by their printed numbers. */
export function selectPages(pages: Page[], selection: string): Page[] {
  const labels = [...new Set(pages.map(({ label }) => label).filter((label) => label.trim()))];
  const chosen = selection.split(",").flatMap((part) => {
    const range = parsePageRange(part);
    const named = labels.filter((label) => (range ? pageWithin(label, range) : comparePages(label, part.trim()) === 0));
    if (named.length === 0)
      throw new UsageError(`The book has no page "${part.trim()}".`, `Its pages are ${labels.join(", ")}.`);
    return named;
  });
  return pages.filter(({ label }) => chosen.includes(label));
}
