import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../../src/diagnostics.ts";
import { parseTable, readTableFile } from "../../src/source/table-file.ts";
import { refusal, tsv } from "../support/book.ts";
import { sharedPath } from "../support/optional.ts";
import { workbook, workbookParts, zip } from "./workbooks.ts";

const read = (content, file = "t.tsv", hints = {}) => parseTable(Buffer.from(content), file, hints);
async function cellsOf(content, file = "t.tsv", hints = {}) {
  const { header, rows } = await read(content, file, hints);
  return [header, ...rows].map(({ cells }) => cells.join("|"));
}

const spectrum = sharedPath("samples", "csv-spectrum");
test.skipIf(!spectrum)("each file of csv-spectrum reads as its JSON, with \\n for a line end in a cell", async () => {
  const names = readdirSync(join(spectrum, "csvs"));
  expect(names).toHaveLength(11);
  for (const name of names) {
    const { header, rows } = await readTableFile(join(spectrum, "csvs", name));
    const json = readFileSync(join(spectrum, "json", name.replace(".csv", ".json")), "utf8");
    const records = rows.map(({ cells }) => Object.fromEntries(header.cells.map((key, at) => [key, cells[at]])));
    expect(records, name).toEqual(JSON.parse(json.replaceAll("\\r\\n", "\\n")));
  }
});

test.each([
  ["ditto marks", ["a|b|c", '"|5|"', '"|"|x']],
  ["a ditto before a word, and inches later", ["a|b", '" stn|1', 'rör|5"']],
  ["a quoted name", ["a|b", '"Kalle"|1', '"Ek" och Ö|2']],
  ["signs at the start", ["a|b", "*90|—", "+5|=x"]],
  ["commas in one column", ["plats", "Åby, Ek", "Ö, Näs"]],
])("a TSV file keeps %s as typed", async (_, rows) => {
  expect(await cellsOf(tsv(...rows))).toEqual(rows);
});

test("rows keep their lines past a title, blank lines and line ends in cells", async () => {
  const { header, rows } = await read('sep=;\nTitel\n\na;b\n"x\ny";1\n\nz\n', "t.csv");
  expect([header, ...rows]).toEqual([
    { line: 4, cells: ["a", "b"] },
    { line: 5, cells: ["x\ny", "1"] },
    { line: 8, cells: ["z", ""] },
  ]);
});

test("a header is not taken for a title", async () => {
  expect(await refusal(() => read("lutning\n12,5\n10,5\n", "t.csv"))).toMatchObject([
    { rule: "ragged-row", place: { line: 2 } },
    { rule: "ragged-row", place: { line: 3 } },
  ]);
  expect(await refusal(() => read(tsv("plats", "Åby|5", "Ek|6")))).toHaveLength(2);
  expect(await cellsOf(tsv("Tågen", "a|b", "1|2"))).toEqual(["a|b", "1|2"]);
  expect(await cellsOf(tsv("|vikt", "Åby|5", "Ek|6"))).toEqual(["|vikt", "Åby|5", "Ek|6"]);
  expect(await cellsOf(tsv("Platser", "plats", "Åby"), "t.tsv", { columns: ["plats"] })).toEqual(["plats", "Åby"]);
});

test("a quote that is never closed is reported where it opens", async () => {
  const found = await refusal(() => read('a,b\n1,2\n"3,4\n5,6\n', "t.csv"));
  expect(found).toMatchObject([{ rule: "open-quote", place: { line: 3 } }]);
});

describe("a workbook", () => {
  const text = (address, value) => `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const sheet = (...rows) =>
    `<sheetData>${rows.map((row, at) => `<row r="${at + 1}">${row}</row>`).join("")}</sheetData>`;

  test.each([
    [0.1 + 0.2, "", "0.3"],
    [6.5, "0.00", "6.50"],
    [6.125, "0.0", "6.125"],
    [374_580, "0\\+000", "374+580"],
    [80, '0"+"000', "0+080"],
    [7, "000", "007"],
    [0.16, "0%", "16 %"],
    [1110 / 1440, "hh:mm", "18:30"],
    [1, "[h]:mm", "24:00"],
    [14_763, "yyyy-mm-dd", "1940-06-01"],
  ])("reads %d in the format %j as %s", async (value, format, shown) => {
    expect(await cellsOf(workbook({ Blad1: [["a"], [[value, format]]] }), "t.xlsx")).toEqual(["a", shown]);
  });

  test("gives a merged cell to each of its rows", async () => {
    const rows = sheet(text("A1", "a") + text("B1", "b"), text("A2", "Åby") + text("B2", "1"), text("B3", "2"));
    const merged = workbook({ Blad1: `${rows}<mergeCells><mergeCell ref="A2:A3"/></mergeCells>` });
    expect(await cellsOf(merged, "t.xlsx")).toEqual(["a|b", "Åby|1", "Åby|2"]);
  });

  test("with several sheets is read from the one named as the file, and is otherwise refused", async () => {
    const sheets = workbook({ Ett: [["a"]], Turer: [["b"]] });
    expect(await cellsOf(sheets, "turer.xlsx")).toEqual(["b"]);
    expect((await refusal(() => read(sheets, "t.xlsx")))[0].message).toContain("Ett, Turer");
  });

  test.each(['<c r="A2" t="e"><f>1/0</f><v>#DIV/0!</v></c>', '<c r="A2"><f>1+1</f></c>'])(
    "is refused when a formula has no value: %s",
    async (cell) => {
      const [found] = await refusal(() => read(workbook({ Blad1: sheet(text("A1", "a"), cell) }), "t.xlsx"));
      expect([found.place.line, found.message]).toEqual([2, "The formula in A2 has no value."]);
    },
  );

  test("that is old, cut short or another kind of archive is refused", async () => {
    const others = [Buffer.from("d0cf11e0a1b11ae1", "hex"), workbook({ A: [["a"]] }).subarray(0, 200), zip({ a: "b" })];
    for (const bytes of others)
      expect((await refusal(() => read(bytes, "t.xlsx")))[0].rule).toBe("unreadable-workbook");
  });
});

describe("any input ends in a table or a diagnostic", () => {
  const pieces = [...'\t\t\n\n\r"",;| \'=å1a\0\uFEFF', "sep=", '""', "PK\x03\x04", '{"columns":[', '"rows":[', "]}"];
  const texts = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 60, size: "max" });
  const encoded = fc
    .tuple(texts, fc.constantFrom("utf8", "latin1", "utf16le"))
    .map(([text, as]) => Buffer.from(text, as));
  const parts = workbookParts({
    Blad1: [
      ["a", "b"],
      ["x", [0.25, "hh:mm"]],
      [1, [2, "0.00"]],
    ],
  });
  const edits = fc.array(fc.tuple(fc.nat(), fc.integer({ min: 0, max: 255 })), { minLength: 1, maxLength: 3 });
  const damage = (content, changes) => {
    const bytes = Buffer.from(content);
    for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
    return bytes;
  };
  const damagedParts = fc
    .tuple(fc.constantFrom(...Object.keys(parts)), edits)
    .map(([name, changes]) => zip({ ...parts, [name]: damage(parts[name], changes) }));

  test.each([
    ["text", encoded, 3000],
    ["bytes", fc.uint8Array({ maxLength: 40 }), 1000],
    ["a damaged archive", edits.map((changes) => damage(zip(parts), changes)), 200],
    ["a workbook with damaged markup", damagedParts, 200],
  ])("%s", async (_, inputs, numRuns) => {
    const ends = fc.asyncProperty(inputs, fc.constantFrom("t.tsv", "t.csv", "t.json"), async (bytes, file) => {
      const table = await read(bytes, file).catch((error) => {
        expect(error).toBeInstanceOf(InputError);
        expect(error.diagnostics[0].place.line).toBeGreaterThan(0);
      });
      for (const { cells } of table?.rows ?? []) expect(cells).toHaveLength(table.header.cells.length);
    });
    await fc.assert(ends, { seed: 1919, numRuns });
  });
});
