import fc from "fast-check";
import { expect, test } from "vitest";
import { guardFormula, toCsv } from "../../src/export/csv.ts";
import { parseTable } from "../../src/source/table-file.ts";

const cell = fc.string({ unit: fc.constantFrom(...`"",;|\t\n '=+-@*—å1a`), maxLength: 5 }).map((text) => text.trim());
const table = fc.integer({ min: 1, max: 4 }).chain((width) => {
  const row = fc.array(cell, { minLength: width, maxLength: width }).filter((cells) => cells.some(Boolean));
  const header = fc.array(cell.filter(Boolean), { minLength: width, maxLength: width });
  return fc.tuple(header, fc.array(row, { maxLength: 5 })).map(([names, rows]) => [names, ...rows]);
});

test.each([
  [",", "t.csv"],
  [";", "t.csv"],
  ["\t", "t.tsv"],
])("what is written with %j reads back the same", async (delimiter, file) => {
  const readsBack = fc.asyncProperty(table, async (rows) => {
    const guarded = rows.map((row) => row.map(guardFormula));
    const read = await parseTable(Buffer.from(toCsv(guarded, delimiter)), file);
    expect([read.header, ...read.rows].map(({ cells }) => cells)).toEqual(rows);
  });
  await fc.assert(readsBack, { seed: 1940, numRuns: 1000 });
});

test("text that a spreadsheet would run gets an apostrophe, and figures do not", () => {
  expect(["=1+1", "+46", "-x", "@a", "'=1", "\t=1"].map(guardFormula)).toEqual([
    "'=1+1",
    "'+46",
    "'-x",
    "'@a",
    "''=1",
    "'\t=1",
  ]);
  for (const text of ["-5", "-1,5", "—", "*90", "374+580", "'s"]) expect(guardFormula(text)).toBe(text);
});
