import { expect, test } from "vitest";
import { checkEdition, openFindings } from "../../src/check/check.ts";
import { bookFolder, loadBook } from "../support/book.ts";
import { run } from "../support/cli.ts";
import { CLEAN, planted } from "./clean-book.ts";

const SPEEDS = "tables/speed-restrictions.tsv";
const WRONG = planted(SPEEDS, "\t600\t", "\t660\t").files;
const CELL = "table: speed-restrictions, row: Åb—Ek / 5+000, column: length";

const entry = (list, fields) => ({ "corrections.yaml": `${list}:\n  - { ${fields} }\n` });
const correction = (kind) =>
  entry("corrections", `kind: ${kind}, ${CELL}, from: 660, to: 600, confidence: sure, why: Skäl`);
const findingsIn = async (files) => checkEdition(await loadBook(files)).findings;

test.each([
  ["misreading", ["transcribed"]],
  ["misprint", ["transcribed", "printed"]],
])("a finding that a %s removes is listed as settled", async (kind, readings) => {
  expect(await findingsIn({ ...WRONG, ...correction(kind) })).toMatchObject([
    { rule: "stated-length", open: false, settled: kind, why: "Skäl", readings },
  ]);
});

test("a correction to a wrong value opens a finding", async () => {
  const wrong = entry("corrections", `kind: misprint, ${CELL}, from: 600, to: 606, confidence: sure, why: Skäl`);
  expect(await findingsIn({ ...CLEAN, ...wrong })).toMatchObject([
    { open: true, found: "606", readings: ["corrected"] },
  ]);
});

test.each([
  [SPEEDS, "\t600\t", "\t660\t"],
  [SPEEDS, "\t60\n", "\t60**\n"],
  ["tables/brake-grid.tsv", "\t375", "\t376"],
  ["tables/brake-grid.tsv", "\t375", "\t"],
  ["tables/brake-ratios.tsv", "8\t10", "8\t11"],
  ["tables/brake-ratios.tsv", "10\t5\t8", "10\t10\t8"],
  ["book.yaml", "signals, pages: 5", "signals, pages: 6"],
])("the hint's entry under left settles a fault in %s", async (file, from, to) => {
  const { files } = planted(file, from, to);
  const [{ hint, rule }] = await findingsIn(files);
  const pasted = { "corrections.yaml": `left:\n  ${/left: +(.*)/.exec(hint)[1]}\n` };
  expect(await findingsIn({ ...files, ...pasted })).toMatchObject([{ rule, open: false, settled: "left" }]);
});

test("another value on either side opens a left finding again", async () => {
  const left = entry("left", `rule: stated-length, ${CELL}, found: 660, expected: 600, why: Oklart`);
  for (const [from, to] of [
    ["\t660\t", "\t670\t"],
    ["5+600", "5+610"],
  ]) {
    const open = openFindings(await loadBook({ ...planted(SPEEDS, from, to, WRONG).files, ...left }));
    expect(open.map(({ rule }) => rule)).toEqual(["stated-length", "stale-left"]);
  }
});

test.each([
  [`rule: stated-length, ${CELL}, found: 660, why: x`, "finds nothing"],
  ["rule: stated-lenght, why: x", "no rule"],
  ["rule: reading, table: speed-restrictions, row: Åb—Ek / 9+000, column: speed, why: x", "row that does not exist"],
])("a left entry that matches nothing is reported: %s", async (fields, message) => {
  expect(await findingsIn({ ...CLEAN, ...entry("left", fields) })).toMatchObject([
    { rule: "stale-left", open: true, message: expect.stringContaining(message), place: { line: 2 } },
  ]);
});

test("what cannot be judged is not called stale, and what a reader found is listed", async () => {
  expect(await findingsIn({ ...CLEAN, ...entry("left", "rule: suspect-word, values: [Åby], why: x") })).toEqual([]);
  expect(await findingsIn({ ...CLEAN, ...entry("left", `rule: reading, ${CELL}, why: Oklart`) })).toMatchObject([
    { rule: "reading", open: false, message: "Oklart", place: { line: 3 } },
  ]);
});

test.each([
  [
    "corrections",
    "kind: misprint, table: brake-grid, row: 8, column: 30, from: 376, to: 375, confidence: sure, why: x",
  ],
  ["unexamined", "table: brake-grid, row: 8, column: 30, found: 376"],
])("a grid cell under %s that is changed to the formula's value is found", async (list, fields) => {
  const recorded = entry(list, fields);
  const asRecorded = planted("tables/brake-grid.tsv", "\t375", "\t376").files;
  expect(await findingsIn({ ...asRecorded, ...recorded })).toMatchObject([{ open: false }]);
  expect(await findingsIn({ ...CLEAN, ...recorded })).toMatchObject([
    { rule: "brake-grid", open: true, found: "375", expected: "376", place: { line: 4 } },
  ]);
});

test("the command exits 1 on an open finding, and lists settled ones by reading", () => {
  const open = run(["check", bookFolder(WRONG)]);
  expect(open.status).toBe(1);
  expect(open.stderr).toContain("speed-restrictions.tsv:3: The length is given as 660 m");

  const folder = bookFolder({ ...WRONG, ...correction("misprint") });
  const listed = (book) => JSON.parse(run(["check", book, "--json"]).stdout).books[0].findings;
  expect(listed(folder)).toMatchObject([{ rule: "stated-length", line: 3, open: false }]);
  expect(listed(`${folder}@corrected`)).toEqual([]);
  expect(run(["check", `${folder}@printed`])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("misprint] Skäl"),
  });
});
