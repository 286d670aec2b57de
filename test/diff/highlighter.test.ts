import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import daff from "daff";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { toHighlighter } from "../../src/diff/formats/highlighter.ts";
import { toCsv } from "../../src/export/csv.ts";
import { sharedPath } from "../support/optional.ts";
import { compare, twoFiles } from "./support.ts";

const samples = sharedPath("samples", "daff");

const daffTable = (csv) => new daff.Csv().makeTable(csv);

const cellsIn = (table) =>
  Array.from({ length: table.get_height() }, (_, y) =>
    Array.from({ length: table.get_width() }, (_, x) => table.getCell(x, y) ?? null),
  );

/** The first file's cells after daff has applied our diff to them, and the second file's. */
async function patched(a, b, options = {}) {
  const table = daffTable(readFileSync(a, "utf8"));
  new daff.HighlightPatch(table, daffTable(toHighlighter(await compare(a, b, options)))).apply();
  return [cellsIn(table), cellsIn(daffTable(readFileSync(b, "utf8")))];
}

describe("daff applies the CSV diff", () => {
  const pairs = [
    ["bridges", "broken_bridges"],
    ["quote_me", "quote_me2"],
  ];

  it.skipIf(!samples).each([...pairs, ...pairs.map((pair) => pair.toReversed())])("to %s and gets %s", async (a, b) => {
    const [result, wanted] = await patched(join(samples, `${a}.csv`), join(samples, `${b}.csv`));
    expect(result).toEqual(wanted);
  });

  const cell = fc.constantFrom(
    "",
    "Åby",
    "Ek",
    "12",
    "-3",
    "0.5",
    "a,b",
    'sa "nej"',
    "x->y",
    "x-->y",
    "slut-",
    "två\nrader",
    "...",
  );
  const cells = fc.array(cell, { minLength: 5, maxLength: 5 });
  const side = fc.constantFrom("ab", "ab", "ab", "ab", "a", "b");
  const row = fc.record({ side, a: cells, b: fc.array(fc.option(cell, { freq: 2 }), { minLength: 5, maxLength: 5 }) });
  const tables = fc.record({
    columns: fc.array(side, { minLength: 4, maxLength: 4 }).map((sides) => ["ab", ...sides]),
    rows: fc.array(fc.tuple(row, fc.boolean()), { maxLength: 25, size: "max" }),
  });

  function tableOf({ columns, rows }, name) {
    const own = (values) => values.filter((_, index) => columns[index].includes(name));
    const body = rows.flatMap(([{ side, a, b }, isEdited], index) => {
      const values = name === "b" && isEdited ? a.map((text, column) => b[column] ?? text) : a;
      return side.includes(name) ? [[`r${index}`, ...own(values)]] : [];
    });
    return [["id", ...own(["p", "q", "r", "s", "t"])], ...body];
  }

  it("to random tables", async () => {
    const [a, b] = twoFiles("", "");
    const property = fc.asyncProperty(tables, async (both) => {
      writeFileSync(a, toCsv(tableOf(both, "a")));
      writeFileSync(b, toCsv(tableOf(both, "b")));
      const [result, wanted] = await patched(a, b);
      expect(result).toEqual(wanted);
    });
    await fc.assert(property, { seed: 1940, numRuns: 300 });
  });

  it("to reordered random tables, which keep their order", async () => {
    const [a, b] = twoFiles("", "");
    const property = fc.asyncProperty(tables, async (both) => {
      const [header, ...rows] = tableOf(both, "b");
      writeFileSync(a, toCsv(tableOf(both, "a")));
      writeFileSync(b, toCsv([header, ...rows.reverse()]));
      const [result, wanted] = await patched(a, b, { key: ["id"] });
      expect(result.sort()).toEqual(wanted.sort());
    });
    await fc.assert(property, { seed: 1962, numRuns: 150 });
  });
});

describe("the CSV diff", () => {
  const csvOf = async (a, b) => toHighlighter(await compare(...twoFiles(a, b)));

  it("shows changed rows with their neighbours", async () => {
    const table = (value) => `id,x\na,1\nb,2\nc,3\nd,${value}\ne,5\nf,6\n`;
    expect(await csvOf(table(4), table(9))).toBe("@@,id,x\n...,...,...\n,c,3\n->,d,4->9\n,e,5\n...,...,...\n");
    expect(await csvOf(table(4), table(4))).toBe("@@,id,x\n");
  });

  it("lets no cell's text begin a formula", async () => {
    const rows = parse(await csvOf("id,=x\n@a,=1+1\nb,-5\n-c,1\n", "id,=x\n@a,2\nb,=2+2\n+d,=3+3\n"));
    expect(rows.map((cells) => cells.slice(1))).toEqual([
      ["id", "'=x"],
      ["'@a", "'=1+1->2"],
      ["b", "'-5->=2+2"],
      ["'-c", "1"],
      ["'+d", "'=3+3"],
    ]);
  });
});
