import { describe, expect, test } from "vitest";
import { openFindings } from "../../src/check/check.ts";
import { loadBook, tsv } from "../support/book.ts";
import { CLEAN, planted } from "./clean-book.ts";

const findingsIn = async (files) => openFindings(await loadBook(files));
const table = (name) => `tables/${name}.tsv`;
const [GRID, LINE, SPEEDS] = ["brake-grid", "line-description", "speed-restrictions"].map(table);

test("a clean book has no findings", async () => {
  expect(await findingsIn(CLEAN)).toEqual([]);
});

// The last column tells whether the finding must name a second place.
test.each([
  ["brake-grid", GRID, "\t375", "\t376", "376", "375", false],
  ["brake-grid", GRID, "\t375", "\t", "", "375", false],
  ["brake-grid", GRID, "500\t", "500\t750", "750", "", false],
  ["brake-grid", GRID, "8\t125\t250\t375\n", "", "", "8", true],
  ["stated-length", SPEEDS, "\t600\t", "\t660\t", "660", "600", false],
  ["stated-length", SPEEDS, "5+600", "5+680", "600", "680", false],
  ["km-order", LINE, "14+500", "44+500", "44+500", "a post that comes after 10+040 and before 20+500", true],
  ["km-order", SPEEDS, "2+100", "2+300", "2+300—2+200", "an end above 2+300", true],
  ["overlap", table("gradient-speeds"), "5+000", "2+200", "2+200", "2+250", true],
  ["missing-speed", SPEEDS, "\t60\n", "\t:lost:\n", "1 without a speed", "a speed for each stretch", false],
  ["gradient-direction", SPEEDS, "16+900\tTallmo—Åby", "16+900\tÅby—Tallmo", "Åby—Tallmo", "Tallmo—Åby", true],
  ["whistle-board", table("whistle-boards"), "12+500", "11+500", "11+500", "a post about 500 m from 13+000", false],
  ["whistle-board", table("whistle-boards"), "13+500", "12+500", "12+500", "one board on each side", false],
  ["distance", LINE, "10,0", "10,2", "10.2", "10.0", true],
  ["stretch-posts", SPEEDS, "Ek—Gl\t12+000", "Gl—Tm\t12+000", "12+000", "a post at Gl—Tm", true],
  ["directions", LINE, "Tallmo—Åby\t3+200", "Tallmo—Åby\t3+260", "3+260", "3+200", true],
  ["directions", LINE, "Åby\t10+040\tEkdala", "Åby\t10+040\tAlmdala", "Almdala", "Ekdala", true],
  ["signature", SPEEDS, "Gl—Tm", "Gl—Tn", "Tn", "Tm", true],
  ["signature", LINE, "Åby\t20+500\tGranlunda\tGl", "Åby\t20+500\tGranlunda\tGr", "Gr", "Gl", true],
  ["place-spelling", table("station-speeds"), "Granlunda", "Gränlunda", "Gränlunda", "Granlunda", true],
  ["place-spelling", table("station-speeds"), "Granlunda", "Granlumda", "Granlumda", "Granlunda", true],
  [
    "ratio-order",
    table("brake-ratios"),
    "10\t5\t8\t10",
    "10\t10\t8\t10",
    "10 > 8",
    "no lower ratio at 30 km/h than at 15",
    false,
  ],
  ["ratio-order", table("brake-ratios"), "10\t5\t8\t10", "10\t4\t4\t10", "4", "5 or more", true],
  ["ratio-order", table("brake-ratios"), "5\t4\t5\t8", "5\t4\t\t8", "", "a ratio, or none at any higher speed", false],
  ["ratio-row", table("brake-ratios"), "8\t10", "8\t11", "11", "a ratio that the grid has", true],
  ["brake-example", table("brake-examples"), "240\t20", "240\t30", "30", "20", true],
  ["brake-example", table("brake-examples"), "\t240", "\t940", "20", undefined, false],
  ["wagon-weight", table("wagon-weights"), "\t630", "\t690", "690", "625", false],
  ["page-reference", "sections/text.md", 'printed="5"', 'printed="4"', "4", "5", true],
  ["page-reference", "book.yaml", "signals, pages: 5", "signals, pages: 6", "6", "5", true],
  ["page-reference", LINE, "sid 5", "sid 3", "3", "5", true],
  ["footnote", SPEEDS, "\t60\n", "\t60 ¹⁾\n", "1)", "a note that begins with 1)", true],
  ["footnote", "sections/text.md", "\\* Gäller", "\\*\\* Gäller", "**", "a mark ** in its text or tables", false],
  ["repeated-key", table("station-speeds"), "Granlunda", "Ekdala", "Ekdala", "one row for each", true],
  ["repeated-train", table("coal-and-water"), "2, 4", "2, 5", "5", "one row for each train", true],
])("%s finds a wrong value in %s: %j → %j", async (rule, file, from, to, found, expected, namesBoth) => {
  const { files, line } = planted(file, from, to);
  const finding = (await findingsIn(files)).find((each) => each.rule === rule && each.found === found);
  expect(finding?.place).toMatchObject({ file: expect.stringContaining(file), line });
  expect(finding.expected).toBe(expected);
  if (namesBoth) expect(finding.related.length).toBeGreaterThan(0);
});

test("a grid finding names the ratio, the column and both values", async () => {
  const [finding] = await findingsIn(planted(GRID, "\t375", "\t376").files);
  expect(finding.message).toBe(
    "Ratio 8, column 30 (brake force) reads 376, but the formula gives 375 (100 × 30 ÷ 8, rounded).",
  );
});

test("without a list of signatures, the stretches vouch for each other", async () => {
  const rows = ["stretch|speed|reason", "Brg—Ht|40|a", "Äy—Brg|40|b", "Erg—Ht|40|c"];
  expect(await findingsIn({ [SPEEDS]: tsv(...rows) })).toMatchObject([
    { rule: "signature", found: "Erg", expected: "Brg", place: { line: 4 } },
  ]);
});

test("distances between stations must add up to the crossings' km posts", async () => {
  const files = {
    [table("tracks-and-signals")]: tsv("place|distance", "Alm|8,0", "Bok|9,0", "Ene|7,0", "Fur|6,0", "Gran|"),
    [table("crossings")]: tsv("km|stretch", "100,1|Alm", "108,2|Bok", "116,9|Ene", "124,0|Fur", "130,1|Gran"),
  };
  expect(await findingsIn(files)).toEqual([]);
  const wrong = planted(table("tracks-and-signals"), "9,0", "16,0", files);
  expect(await findingsIn(wrong.files)).toMatchObject([
    { rule: "stretch-posts", found: "16.0", expected: "8.7", place: { line: wrong.line, column: "distance" } },
  ]);
});

test("a crossing cannot lie outside the stretch that the distances give it", async () => {
  const crossings = ["km|stretch", "100,1|Alm", "104,0|Alm—Bok", "132,0|Bok—Ene", "116,9|Ene", "124,0|Fur"];
  const files = {
    [table("tracks-and-signals")]: tsv("place|distance", "Alm|8,0", "Bok|9,0", "Ene|7,0", "Fur|"),
    [table("crossings")]: tsv(...crossings),
  };
  const findings = (await findingsIn(files)).filter(({ rule }) => rule === "stretch-posts");
  expect(findings).toMatchObject([{ found: "132+000", place: { line: 4 } }]);
});

test.each([
  ["gradients", ["from|to|fall-out", "Alm|Bok|10", "Bok||7"]],
  ["tracks-and-signals", ["place|distance", "Alm|8,0", "Bok|7"]],
])("%s holds one value too many", async (name, rows) => {
  expect(await findingsIn({ [table(name)]: tsv(...rows) })).toMatchObject([
    { rule: "line-end", found: "7", place: { line: 3 } },
  ]);
});

test("a label that names a section must give its page", async () => {
  const withLabel = (page) => ({
    ...CLEAN,
    "tables/station-speeds.yaml": `print:\n  columns:\n    - { label: "Betr. signaler se sid ${page}.", cell: "{place}" }\n`,
  });
  expect(await findingsIn(withLabel("5"))).toEqual([]);
  expect(await findingsIn(withLabel("5 a"))).toMatchObject([{ rule: "page-reference", found: "5 a", expected: "5" }]);
});

test("a km post that the text sends the reader to must stand in a table", async () => {
  const citing = (post) => ({ ...CLEAN, "sections/signals.md": `Se upp.\n\nVid bron ${post} saktas in (sid. 4).` });
  const wrong = await findingsIn(citing("14,600"));
  expect(await findingsIn(citing("14,500"))).toEqual([]);
  expect(wrong).toMatchObject([{ rule: "km-reference", found: "14,600", place: { line: 3 } }]);
});

test("a weight differs from the rows that agree with it for every other class", async () => {
  const rows = ["Alm|300|700|410", "Bok|300|700|410", "Ene|300|700|410", "Fur|300|700|470", "Gran|500|800|900"];
  expect(await findingsIn({ [table("wagon-weights")]: tsv("from|A|B|C", ...rows) })).toMatchObject([
    { rule: "wagon-weight", found: "470", expected: "410", place: { line: 5 } },
  ]);
});

describe("no false alarm for", () => {
  test.each([
    [
      "two lines in a table that does not name them",
      SPEEDS,
      ["from|to|speed", "9|8|40", "6|5|40", "3|2|40", "20|21|40", "24|25|40", "27|28|40"],
    ],
    [
      "restrictions that overlap in opposite directions",
      SPEEDS,
      ["from|to|direction|speed", "1|3|Almby—Bokby|40", "2|4|Bokby—Almby|40"],
    ],
    [
      "distances to the next station",
      LINE,
      ["direction|km|place|distance", "Alm—Ene|0|Alm|4,0", "Alm—Ene|4|Bok|7,0", "Alm—Ene|11|Ene|"],
    ],
    ["two stations of one town", table("station-speeds"), ["place", "Granlunda C", "Granlunda V"]],
    ["a table of one's own that repeats its first column", table("staff"), ["plats|namn", "Alm|Berg", "Alm|Lund"]],
  ])("%s", async (_, file, rows) => {
    expect(await findingsIn({ [file]: tsv(...rows) })).toEqual([]);
  });

  test.each([
    "Ett *lutande* och ett **fett** ord, och 5 kg/cm² (högst 6 kg/cm²).",
    "* en punkt\n* en till\n\n* * *",
    "Tåg som är märkta med \\* går bara på lördagar.",
    "Spår 2[^a] är stängt.\n\n[^a]: Till maj.",
    "Spår 2¹⁾ och 3<sup>2)</sup> är stängda.\n\n¹⁾ Till maj. &emsp; ²⁾ Till juni.",
  ])("the text %j", async (text) => {
    expect(await findingsIn({ "sections/text.md": text })).toEqual([]);
  });
});
