import type { Edition, Section } from "../../edition/model.ts";
import { comparePages, formatPageRange, type PageRange, pageWithin, parsePageRange } from "../../edition/page-label.ts";
import { textIn } from "../../edition/tables.ts";
import { suggest } from "../../suggest.ts";
import { cellAt, type Observation, type Rule } from "../finding.ts";
import { stringsIn } from "../texts.ts";

interface Destination {
  section: Section;
  /** Empty where the source leaves the pages to the layout. */
  pages: PageRange[];
}

type Reference = Pick<Observation, "place" | "target">;

const PAGE_IN_TEXT = /\bsid(?:\.|an|orna)?\s*(\d+(?: ?[a-h](?!\p{L}|\.\s*\p{Ll}))?)/u;

/** Where each section stands, and each anchor: between the numbered page turns around it. */
function destinations({ sections }: Edition): Map<string, Destination> {
  const found = new Map<string, Destination>();
  for (const section of sections) {
    const { id, pages, missing, calls } = section;
    found.set(id, { section, pages: [...(pages ? [pages] : []), ...missing.map((part) => part.pages)] });
    const turns = calls.map((call) => (call.name === "page" ? call.args.label?.first : undefined));
    calls.forEach((call, index) => {
      if (call.name !== "anchor") return;
      const first = turns.slice(0, index).findLast(Boolean) ?? pages?.first;
      const last = turns.slice(index).find(Boolean) ?? pages?.last;
      found.set(call.args.id, { section, pages: first && last ? [{ first, last }] : [] });
    });
  }
  return found;
}

function compare(at: Reference, page: string, id: string, destination?: Destination): Observation[] {
  if (!destination?.pages.length || destination.pages.some((range) => pageWithin(page, range))) return [];
  const expected = destination.pages.map(formatPageRange).join(", ");
  const message = `The reference gives page ${page}, but "${id}" stands on ${expected}.`;
  return [{ ...at, related: [destination.section.place], message, found: page, expected }];
}

function inSections({ sections }: Edition, known: Map<string, Destination>): Observation[] {
  return sections.flatMap(({ id, calls }) =>
    calls.flatMap((call) => {
      if (call.name !== "page-of" || !call.args.printed) return [];
      const at = { place: call.place, target: { file: `sections/${id}.md` } };
      return compare(at, call.args.printed.first, call.args.id, known.get(call.args.id));
    }),
  );
}

function inContents(edition: Edition, known: Map<string, Destination>): Observation[] {
  return edition.book.contents.entries.flatMap(({ section, through = section, pages }, index) => {
    const start = known.get(section ?? "");
    if (!section || !through || !pages || !start) return [];
    const at = { place: edition.contentsPlaces?.[index] ?? start.section.place, target: { file: "book.yaml" } };
    const faults = compare(at, pages.first, section, start);
    // An entry may run on into pages that are lost or blank, but not into another section's.
    const end = known.get(through);
    const isTaken = edition.sections.some((other) => other.pages && pageWithin(pages.last, other.pages));
    const isBeyond = end?.section.pages && comparePages(pages.last, end.section.pages.last) > 0;
    return faults.length === 0 && isTaken && isBeyond ? compare(at, pages.last, through, end) : faults;
  });
}

function inTables({ tables }: Edition, known: Map<string, Destination>): Observation[] {
  return tables.flatMap((table) =>
    table.rows.flatMap((row): Observation[] => {
      const id = table.topic === "line-description" ? textIn(row, "see") : undefined;
      if (!id) return [];
      if (!known.has(id)) {
        const message = `There is no section or anchor "${id}". ${suggest(id, [...known.keys()])}`;
        return [{ ...cellAt(table, row, "see"), message, found: id, expected: "a section of this book" }];
      }
      const page = parsePageRange(PAGE_IN_TEXT.exec(textIn(row, "text") ?? "")?.[1] ?? "")?.first;
      return page ? compare(cellAt(table, row, "text"), page, id, known.get(id)) : [];
    }),
  );
}

/** A table's label cannot call a helper, but may name a section by its title and then give the page. */
function inLabels({ tables, sections }: Edition, known: Map<string, Destination>): Observation[] {
  return tables.flatMap(({ name, specFile, spec }) =>
    stringsIn([spec.print, Object.values(spec.views)]).flatMap((label) => {
      const match = PAGE_IN_TEXT.exec(label);
      const page = parsePageRange(match?.[1] ?? "")?.first;
      if (!page) return [];
      const lead = label
        .slice(0, match?.index)
        .replace(/,?\s+\(?(?:se\s+)?$/, "")
        .toLowerCase();
      const section = sections.find(({ title }) => title && lead.endsWith(title.toLowerCase()));
      const at = { place: { file: specFile, line: 1 }, target: { file: `tables/${name}.yaml` } };
      return section ? compare(at, page, section.id, known.get(section.id)) : [];
    }),
  );
}

export const pageReference: Rule = {
  name: "page-reference",
  run: (edition) => {
    const known = destinations(edition);
    return [inSections, inContents, inTables, inLabels].flatMap((check) => check(edition, known));
  },
};
