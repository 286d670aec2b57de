import type { Diagnostic, Place } from "../diagnostics.ts";
import type { Edition, Section, Table } from "../edition/model.ts";
import { comparePages } from "../edition/page-label.ts";
import type { Book } from "../edition/schema/book.ts";
import type { Target } from "../edition/schema/corrections.ts";
import { tablesOf, textIn } from "../edition/tables.ts";
import { expectedValue, parseValue } from "../edition/values.ts";
import { suggest } from "../suggest.ts";
import type { LoadedTables } from "./load-tables.ts";
import { thousandsProblem, unclearThousands } from "./thousands.ts";
import type { YamlFile } from "./yaml.ts";

function unknown(what: string, name: string, known: string[], place: Place): Diagnostic[] {
  if (known.includes(name)) return [];
  const expected = what === "table" ? `a file tables/${name}.tsv` : `a ${what} of this book`;
  return [
    {
      rule: `missing-${what}`,
      place,
      message: `There is no ${what} "${name}".`,
      found: name,
      expected,
      hint: suggest(name, known),
    },
  ];
}

/** Checks that the sections and the contents name only tables, views and sections that exist. */
export function referenceProblems(
  book: YamlFile<Book> | undefined,
  sections: Pick<Section, "calls">[],
  { tables, names }: LoadedTables,
): Diagnostic[] {
  const calls = sections.flatMap((section) => section.calls);
  const targets = [
    ...(book?.data.sections.map(({ id }) => id) ?? []),
    ...calls.flatMap((call) => (call.name === "anchor" ? [call.args.id] : [])),
    // Train pages leave an anchor before each train.
    ...tablesOf({ tables }, "trains").flatMap(({ rows }) =>
      rows.map((row) => `train-${textIn(row, "train")?.replace(/\s+/g, "-")}`),
    ),
  ];
  const inCalls = calls.flatMap((call) => {
    if (call.name === "page-of" && book) return unknown("section", call.args.id, targets, call.place);
    if (call.name !== "table") return [];
    const table = tables.find(({ name }) => name === call.args.name);
    if (table && call.args.view) return unknown("view", call.args.view, Object.keys(table.spec.views), call.place);
    return unknown("table", call.args.name, names, call.place);
  });
  if (!book) return inCalls;
  const inContents = book.data.contents.entries.flatMap(({ section, through }, index) =>
    [section, through].flatMap((id) =>
      id ? unknown("section", id, targets, book.placeOf(["contents", "entries", index])) : [],
    ),
  );
  return [...inCalls, ...inContents, ...sectionOrderProblems(book)];
}

function sectionOrderProblems({ data: { sections }, placeOf }: YamlFile<Book>): Diagnostic[] {
  return sections.flatMap(({ id, pages }, index): Diagnostic[] => {
    const place = placeOf(["sections", index]);
    const earlier = sections.slice(0, index);
    if (earlier.some((section) => section.id === id)) {
      return [
        { rule: "twin-sections", place, message: `Two sections are called "${id}".`, hint: "Give each its own id." },
      ];
    }
    const before = earlier.findLast((section) => section.pages)?.pages?.last;
    if (!pages || !before || comparePages(before, pages.first) <= 0) return [];
    const hint = "List the sections in the order of their pages.";
    return [
      {
        rule: "page-order",
        place,
        message: "The section starts before the last one ends.",
        found: pages.first,
        expected: `${before} or later`,
        hint,
      },
    ];
  });
}

/** Cells that are not of their column's type, unless a correction mends them or they wait to be examined. */
export function cellProblems(tables: Table[], corrections: Edition["corrections"] | undefined): Diagnostic[] {
  const mended = corrections?.corrections.flatMap((correction) => [correction, ...correction.also]) ?? [];
  const problems: Diagnostic[] = [];
  for (const table of tables) {
    const waiting = table.topic === "brake-grid" ? (corrections?.unexamined ?? []) : [];
    const unclear = unclearThousands(table);
    for (const row of table.rows) {
      for (const { name, type } of table.columns) {
        const cell = row.cells[name];
        if (!cell) continue;
        const isTyped = cell.value !== null || cell.text === "" || parseValue(type, cell.text);
        if (isTyped && !unclear.has(cell)) continue;
        const isHere = (entry: Target): boolean =>
          entry.table === table.name && entry.row === row.key && entry.column === name;
        if (mended.some(isHere) || waiting.some((entry) => isHere(entry) && entry.found === cell.text)) continue;
        problems.push(
          isTyped
            ? thousandsProblem(cell)
            : {
                rule: "cell-type",
                place: cell.place,
                message: `The cell under "${name}" is not of the column's type.`,
                found: cell.text,
                expected: expectedValue(type),
                hint: "Mend the cell, or record a misreading in corrections.yaml. A dash means none, and :lost: a lost value.",
              },
        );
      }
    }
  }
  return problems;
}
