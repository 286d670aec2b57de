import { expect, test } from "vitest";
import { buildEdition } from "../../src/build.ts";
import { openFindings } from "../../src/check/check.ts";
import { inkBox } from "../../src/layout/pages.ts";
import { typeset } from "../../src/typeset.ts";
import { loadBook, tsv } from "../support/book.ts";
import { flawsOf } from "../support/pages.ts";
import { bodyOf, bookYaml, find, prose } from "../support/set.ts";

const FILES = {
  "book.yaml": bookYaml(..."abcdef".split("").map((id) => `{ id: ${id} }`)),
  ...Object.fromEntries([..."abcdef"].map((id) => [`sections/${id}.md`, `Del ${id}.`])),
  "sections/a.md": `Lastkran nio. ${prose(60)} Spår sju. ${prose(40)}`,
  "sections/b.md": "Lyktan tandes.",
  "sections/f.md": '{{table "brake-grid"}}',
  "tables/brake-grid.tsv": tsv("ratio|10|15|20", "10|100|150|200", "20|50|70|100", "40|25|37|50"),
  "corrections.yaml": `corrections:
  - { kind: misprint, table: brake-grid, row: 20, column: 15, from: 70, to: 75, confidence: sure, why: Formeln. }
  - { kind: misprint, file: sections/a.md, from: sju, to: nio, confidence: likely, why: Spårplanen. }
  - { kind: misreading, file: sections/b.md, from: tandes, to: tändes, confidence: sure, why: Dots. }
habits: [{ table: brake-grid, rows: 40, rounding: three-quarters, confidence: sure, why: Avrundningen. }]`,
};

const pagesOf = async (options, files = {}) => typeset(await loadBook({ ...FILES, ...files }), options).pages;
const barsOn = (page) =>
  page.items.filter(({ kind, x }) => kind === "rule" && (x < page.area.x - 3 || x > page.area.x + page.area.width + 3));

test.each([
  ["transcribed", "tandes", "sju", "20 50 70 100 40 25 37 50"],
  ["printed", "tändes", "sju", "20 50 70 100 40 25 37 50"],
  ["corrected", "tändes", "nio", "20 50 75 100 40 25 38 50"],
])("the %s reading applies its own corrections", async (reading, word, track, grid) => {
  const pages = await pagesOf({ reading });
  expect(bodyOf(pages[0])).toContain(`Spår ${track}.`);
  expect(bodyOf(pages[1])).toContain(word);
  expect(bodyOf(pages[5])).toContain(grid);
  expect(pages.some(({ label }) => label === "Rättelser")).toBe(reading === "corrected");
});

test("the errata slip lists each misprint once, in the order of the pages", async () => {
  const slip = (await pagesOf({ reading: "corrected" })).find(({ label }) => label === "Rättelser");
  expect(bodyOf(slip)).toMatch(
    /Står Läs Skäl 1 texten sju nio \*\) Spårplanen\. 6 rad 20, kol\. 15 70 75 Formeln\. 6 rad 40 37 38 Avrundningen\./,
  );
  expect(flawsOf(slip)).toEqual([]);
});

test("a bar stands beside each change and nowhere else", async () => {
  const pages = await pagesOf({ markChanges: true });
  expect(pages.slice(0, 6).map((page) => barsOn(page).length)).toEqual([1, 0, 0, 0, 0, 2]);
  const changed = inkBox(pages[0].items.findLast(({ text }) => text === "nio."));
  const [bar] = barsOn(pages[0]);
  expect(bar.y + bar.height / 2).toBeCloseTo(changed.y + changed.height / 2, 3);
});

test("replacement leaves have both their sides", async () => {
  expect((await pagesOf({ changedPages: true })).map(({ label }) => label)).toEqual(["1", "2", "5", "6"]);
  const { output } = await buildEdition(await loadBook(), { changedPages: true });
  expect(output).toBeUndefined();
});

test("a draft prints the formula's value for an unrecorded deviation, marks it and lists it", async () => {
  const edition = await loadBook({
    ...FILES,
    "tables/brake-grid.tsv": FILES["tables/brake-grid.tsv"].replace("150", "155"),
  });
  const { pages } = typeset(edition, { draft: true }, openFindings(edition));
  expect(find(pages[5], "?").y).toBe(find(pages[5], "150").y);
  expect(bodyOf(pages.find(({ label }) => label === "Anmärkningar"))).toMatch(/1 6 Ratio 10, column 15 .*155/);
});
