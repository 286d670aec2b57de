import type { Document } from "../compose/document.ts";
import { typeArea } from "../compose/page-setup.ts";
import { type Diagnostic, formatDiagnostic, InputError } from "../diagnostics.ts";
import { formatPageRange, nextPage, type PageRange, pageWithin } from "../edition/page-label.ts";
import { copyfit, type Gathering, gatherings } from "./copyfit.ts";
import { pageDrawer } from "./draw-page.ts";
import type { Page, Pages } from "./pages.ts";
import { isInked, type Leaf, type Paginated } from "./paginate.ts";
import { type Workshop, workshopFor } from "./workshop.ts";

const MOST_PASSES = 5;

/** The pages of each section, and the page of each anchor. */
function whereAnchorsFell(document: Document, leaves: Leaf[]): Map<string, PageRange> {
  const sectionIds = new Set(document.sections.map(({ id }) => id));
  const ranges = new Map<string, PageRange>();
  let open: PageRange | undefined;
  for (const { label, strips } of leaves) {
    for (const strip of strips) {
      if (open && isInked(strip)) open.last = label;
      if (strip.anchor === undefined) continue;
      ranges.set(strip.anchor, { first: label, last: label });
      if (sectionIds.has(strip.anchor)) open = ranges.get(strip.anchor);
    }
  }
  return ranges;
}

/** Numbers and fits the gatherings in order. `set` may answer from an earlier pass. */
function setAll(all: Gathering[], set: (gathering: Gathering, first: string) => Paginated): Paginated {
  const book: Paginated = { leaves: [], faults: [] };
  let counted = "0";
  for (const gathering of all) {
    const outside = gathering.parts[0]?.section.label;
    const first = outside ?? gathering.first ?? nextPage(counted);
    const { leaves, faults } = set(gathering, first);
    for (const leaf of leaves) {
      book.leaves.push(leaf);
      counted = outside ? nextPage(counted) : leaf.label;
    }
    book.faults.push(...faults);
  }
  return book;
}

/** Sets the copy again until every page reference is true. Only copy with a reference that moved is set anew. */
function settle(document: Document): { workshop: Workshop } & Paginated {
  let known = new Map(document.sections.flatMap(({ id, pages }) => (pages ? [[id, pages] as const] : [])));
  const answer = (anchor: string, through?: string): string => {
    const first = known.get(anchor)?.first ?? "0";
    return formatPageRange({ first, last: through === undefined ? first : (known.get(through)?.last ?? first) });
  };
  let asked: { anchor: string; through?: string; given: string }[] = [];
  const workshop = workshopFor(document, (anchor, through) => {
    asked.push({ anchor, through, given: answer(anchor, through) });
    return answer(anchor, through);
  });
  const earlier = new Map<Gathering, { first: string; asked: typeof asked; result: Paginated }>();
  const holds = (entry: { asked: typeof asked }): boolean =>
    entry.asked.every(({ anchor, through, given }) => answer(anchor, through) === given);
  const all = gatherings(document.sections);
  for (let pass = 1; ; pass++) {
    const book = setAll(all, (gathering, first) => {
      const entry = earlier.get(gathering);
      if (entry?.first === first && holds(entry)) return entry.result;
      asked = [];
      const result = copyfit(workshop, gathering, first, typeArea(document.page));
      earlier.set(gathering, { first, asked, result });
      return result;
    });
    known = whereAnchorsFell(document, book.leaves);
    const unsettled = [...earlier].find(([, entry]) => !holds(entry))?.[0];
    if (unsettled && pass === MOST_PASSES) {
      book.faults.push({
        rule: "does-not-fit",
        place: unsettled.place,
        message: "A page reference here keeps moving the page that it names.",
        hint: "Give that section its pages in book.yaml.",
      });
    }
    if (!unsettled || pass === MOST_PASSES) return { workshop, ...book };
  }
}

/** A link to a page that is not there leads to the leaf that stands for it, or to the section that ended before it. */
function resolveLinks(document: Document, pages: Page[]): void {
  const anchors = new Set(pages.flatMap((page) => page.anchors.map(({ id }) => id)));
  const isWithin = (label: string, ranges: (PageRange | undefined)[] = []): boolean =>
    ranges.some((range) => range && pageWithin(label, range));
  for (const page of pages) {
    page.items = page.items.filter((item) => {
      if (item.kind !== "link" || anchors.has(item.target)) return true;
      const label = item.target.replace(/^page:/, "");
      item.target =
        document.sections.find(({ standsFor, pages: own }) => isWithin(label, standsFor) || isWithin(label, [own]))
          ?.id ?? "";
      if (item.target === "") item.tag.role = "Span";
      return item.target !== "";
    });
  }
}

export function blankPage({ width, height, area }: Page, label = " "): Page {
  return { label, width, height, area, items: [], anchors: [], bookmarks: [] };
}

/** Puts a blank before each page that would otherwise fall on the wrong side. The first page is a right-hand one. */
export function onTheirSides(pages: Page[], sideFor: (page: Page) => Page["side"]): Page[] {
  const placed: Page[] = [];
  for (const page of pages) {
    if (sideFor(page) === (placed.length % 2 === 0 ? "left" : "right")) placed.push(blankPage(page));
    placed.push(page);
  }
  return placed;
}

function distinct(diagnostics: Diagnostic[]): Diagnostic[] {
  return [...new Map(diagnostics.map((diagnostic) => [formatDiagnostic(diagnostic), diagnostic])).values()];
}

export function layout(document: Document): Pages {
  const { workshop, leaves, faults } = settle(document);
  const pages = leaves.map(pageDrawer(workshop, document));
  if (workshop.problems.length + faults.length > 0) throw new InputError(distinct([...workshop.problems, ...faults]));
  resolveLinks(document, pages);
  return { title: document.title, pages: onTheirSides(pages, ({ side }) => side) };
}
