import fc from "fast-check";
import { expect, test } from "vitest";
import { compose } from "../../src/compose/compose.ts";
import { layout } from "../../src/layout/layout.ts";
import { loadBook, refusal, tsv } from "../support/book.ts";
import { flawsOf, wordsOf } from "../support/pages.ts";
import { bodyOf, find, prose, setSection } from "../support/set.ts";

const cell = fc.record({
  words: fc.oneof(
    { weight: 6, arbitrary: fc.integer({ min: 0, max: 2 }) },
    { weight: 1, arbitrary: fc.integer({ min: 3, max: 14 }) },
  ),
  columns: fc.constantFrom(1, 1, 1, 1, 2, 3),
  rows: fc.constantFrom(1, 1, 1, 1, 1, 1, 1, 2),
  align: fc.constantFrom("left", "centre", "right", "justify", "decimal"),
  leaders: fc.boolean(),
  bold: fc.boolean(),
  brace: fc.constantFrom(undefined, "left", "right"),
});

/** Fills a matrix from a supply of cells, cutting each span down to the free slots. Each cell is on a line of its own. */
function rowsOf(supply, width, height, file) {
  const freeFrom = Array(width).fill(0);
  let count = 0;
  return Array.from({ length: height }, (_, row) => {
    const cells = [];
    for (let column = 0; column < width; column++) {
      if (freeFrom[column] > row) continue;
      const { words, ...spec } = supply[count++ % supply.length];
      let columns = 1;
      while (columns < spec.columns && freeFrom[column + columns] <= row) columns++;
      // A run of tied rows must stay shorter than a page.
      const rows = row % 3 === 2 ? 1 : spec.rows;
      freeFrom.fill(row + rows, column, column + columns);
      const text = words === 0 ? "" : words === 1 ? `${count * 7},5` : prose(words, count);
      cells.push({ ...spec, columns, rows, content: [{ kind: "text", text }], place: { file, line: count } });
    }
    return { cells, rule: row % 4 === 0 ? "hair" : undefined };
  });
}

test("every cell is set once, whole, inside the page and over nothing", async () => {
  const base = compose(await loadBook());
  const shape = fc.record({
    width: fc.integer({ min: 1, max: 8 }),
    height: fc.integer({ min: 1, max: 45 }),
    header: fc.integer({ min: 0, max: 2 }),
    frame: fc.constantFrom("box", "open", "none"),
  });
  const property = fc.property(
    fc.array(cell, { minLength: 5, maxLength: 23 }),
    shape,
    (supply, { width, height, header, frame }) => {
      const rows = rowsOf(supply, width, height, "body");
      const table = {
        kind: "table",
        place: { file: "table", line: 1 },
        columns: Array(width).fill({}),
        header: rowsOf(
          supply.toReversed().map((spec) => ({ ...spec, words: Math.min(spec.words, 2) })),
          width,
          header,
          "head",
        ),
        rows,
        frame,
        width: "full",
      };
      const { pages } = layout({ ...base, sections: [{ ...base.sections[0], blocks: [table] }] });
      expect(pages.flatMap(flawsOf)).toEqual([]);
      const set = new Map();
      for (const { place, actual, text } of pages.flatMap(wordsOf)) {
        if (place?.file === "body") set.set(place.line, (set.get(place.line) ?? "") + (actual ?? text));
      }
      const wanted = rows
        .flatMap(({ cells }) => cells)
        .flatMap(({ place, content: [{ text }] }) => (text ? [[place.line, text.replaceAll(" ", "")]] : []));
      expect(Object.fromEntries(set)).toEqual(Object.fromEntries(wanted));
    },
  );
  fc.assert(property, { seed: 3, numRuns: 80 });
});

const setTable = (rows, yaml = "", before = "") =>
  setSection(`${before}{{table "t"}}`, { "tables/t.tsv": tsv(...rows), "tables/t.yaml": yaml });

test("a long table repeats its header, and spells out the dittos of each page's first row", async () => {
  const rows = Array.from({ length: 90 }, (_, index) => `${index + 1}|Bommar`);
  const pages = await setTable(
    ["nr|skydd", ...rows],
    'print: {columns: [{label: Nummer, cell: "{nr}"}, {label: Skydd, cell: "{skydd}", ditto: cell}]}',
  );
  expect(pages.length).toBeGreaterThan(1);
  for (const page of pages) expect(bodyOf(page)).toMatch(/^Nummer Skydd \d+ Bommar( \d+ »)+$/);
});

test("figures stand on their decimal sign", async () => {
  const [page] = await setTable(["km", "5", "112,25", "7,5"], "columns: {km: number}");
  const digit = find(page, "5").width;
  expect(find(page, "112,25").x + 3 * digit).toBeCloseTo(find(page, "5").x + digit, 3);
  expect(find(page, "7,5").x).toBeCloseTo(find(page, "5").x, 3);
});

test("a figure between two places stands halfway between them", async () => {
  const [page] = await setTable(
    ["a|b", "Åby|17", "Ek|"],
    'print: {columns: [{cell: "{a}"}, {cell: "{b}", between: true}]}',
  );
  expect(find(page, "17").y).toBeCloseTo((find(page, "Åby").y + find(page, "Ek").y) / 2, 3);
});

const wide = (count) => [
  Array.from({ length: count }, (_, index) => `k${index}`).join("|"),
  Array(count).fill("1250").join("|"),
];

test("a table too wide for the page is turned, with its heading", async () => {
  const pages = await setTable(wide(36), "", "Före.\n\n## Rubrik\n\n");
  expect(pages.map(({ turned }) => turned)).toEqual([false, true]);
  expect(find(pages[1], "Rubrik").angle).toBe(-90);
  expect(flawsOf(pages[1])).toEqual([]);
});

test("a table that no fitting makes narrow enough is reported", async () => {
  expect(await refusal(() => setTable(wide(90)))).toMatchObject([
    { rule: "does-not-fit", place: { line: 1 }, found: "90 columns" },
  ]);
});

test("a cell taller than a page goes on over the next", async () => {
  const pages = await setTable(["a|b", `x|${prose(1500)}`]);
  expect(pages.length).toBeGreaterThan(2);
  expect(pages.flatMap(flawsOf)).toEqual([]);
  expect(
    pages
      .map((page) => bodyOf(page).replace(/^a b (x )?/, ""))
      .join(" ")
      .replace(/ +/g, " "),
  ).toBe(prose(1500));
});
