import { readFileSync } from "node:fs";
import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { diffEditions } from "../../src/diff/compare.ts";
import { inReading } from "../../src/edition/reading.ts";
import { packageFile } from "../../src/package-files.ts";
import { loadFolder } from "../../src/source/load.ts";
import { bookFolder, editFile, loadBook, refusal, tsv } from "../support/book.ts";
import { cellsOf, report, reportBooks, reportFiles, twoFiles } from "./support.ts";

const AXLES = "grid: { formula: axles, caps: { 10: 140 } }";

describe("values", () => {
  it.each([
    ["1,5", "1.5"],
    ["1,50", "1.5"],
    ["1 200", "1200"],
    ["−3", "-3,0"],
    ["6:05", "06:05:00"],
    ["-", "—"],
    ["14.25", "1,425E+01"],
    ["Åby norra", "Åby\u00a0norra"],
  ])("%s in a plain file is %s", async (a, b) => {
    expect((await reportFiles(tsv("id|x", `a|${a}`), tsv("id|x", `a|${b}`))).differs).toBe(false);
  });

  it.each([
    ["007", "7"],
    ["1,200", "1200"],
    ["10", "100"],
    ["1E2", "100"],
    ["0", ""],
    ["Åby", "åby"],
    ["12345678901234567890", "12345678901234567891"],
  ])("%s in a plain file is not '%s'", async (a, b) => {
    const { tables } = await reportFiles(tsv("id|x", `a|${a}`), tsv("id|x", `a|${b}`));
    expect(cellsOf(tables[0])).toEqual([`a x ${a} ${b}`]);
  });

  it("reads a topic's columns by their types, in keys too, and resolves dittos", async () => {
    const a = tsv("stretch|from|to|reason|speed", "Åb—Ek|2+100|2+400|kurva|40", "»|3+050|—|»|50");
    const b = tsv("speed|stretch|from|to|reason", "50|Åb - Ek|3,05||kurva", "40,0|Åb–Ek|2.100|2,400|kurva");
    expect(await reportFiles(a, b, { name: "speed-restrictions.tsv" })).toMatchObject({ differs: false });
    expect(await reportFiles(a, b, { table: "speed-restrictions" })).toMatchObject({ differs: false });
  });

  it("keeps the digits of declared text, and counts a footnote's mark", async () => {
    const [a, b] = [tsv("place|trains|speed", "Ek|1|40"), tsv("place|trains|speed", "Ek|1|*40")];
    expect(cellsOf((await reportFiles(a, b, { table: "unattended-stations" })).tables[0])).toEqual([
      "Ek / 1 speed 40 *40",
    ]);
    const lists = [tsv("place|starting", "Ek|1,10"), tsv("place|starting", "Ek|1,1")];
    expect((await reportFiles(...lists, { table: "brake-tests" })).differs).toBe(true);
  });

  it("gives the size of a numeric change in its unit", async () => {
    const header = "stretch|from|to|length|speed";
    const [a, b] = [tsv(header, "A—B|2+100|2+400|0,1|40"), tsv(header, "A—B|2+100|2,520|0,3|30")];
    const { changed } = (await reportFiles(a, b, { table: "speed-restrictions" })).tables[0];
    expect(changed.map(({ difference, unit }) => [difference, unit])).toEqual([
      [120, "m"],
      [0.2, undefined],
      [-10, "km/h"],
    ]);
  });
});

describe("a Swedish spreadsheet's copy", () => {
  const plain = 'plats,lutning,anm\nÅby,12.5,"Ö—Ä, 10 ‰"\nEk,3,\n';
  const swedish = "plats;lutning;anm\r\nÅby;12,5;Ö—Ä, 10 ‰\r\nEk;3,0;\r\n";

  it.each([
    ["semicolons and decimal commas", swedish],
    ["windows-1252", iconv.encode(swedish, "windows-1252")],
    ["a byte-order mark", `\ufeff${swedish}`],
    ["UTF-16", iconv.encode(swedish, "utf16")],
  ])("with %s shows no difference", async (_, saved) => {
    expect(await reportFiles(plain, saved, { key: ["plats"] })).toMatchObject({ differs: false, same: ["table"] });
  });
});

describe("rows and columns", () => {
  it("takes no notice of their order", async () => {
    const result = await reportFiles("id,x,y\na,1,2\nb,3,4\n", "y,id,X\n4,b,3\n2,a,1\n");
    expect(result.differs).toBe(false);
  });

  it("lists those that were added and removed, without counting their cells as changed", async () => {
    const { tables } = await reportFiles("id,x,y\na,1,2\nb,3,4\n", "id,x,z\nb,5,6\nc,7,8\n");
    expect(tables[0]).toMatchObject({
      rowsAdded: ["c"],
      rowsRemoved: ["a"],
      columnsAdded: ["z"],
      columnsRemoved: ["y"],
    });
    expect(cellsOf(tables[0])).toEqual(["b x 3 5"]);
  });

  it("pairs by several key columns, and does not confuse their parts", async () => {
    const [a, b] = ["x,up,down\n1,k,\n2,,k\n", "x,up,down\n2,,k\n3,k,\n"];
    expect(cellsOf((await reportFiles(a, b, { key: ["up", "down"] })).tables[0])).toEqual(["k x 1 3"]);
  });

  it("pairs equal rows under a repeated key, and then the rest in order", async () => {
    const { tables } = await reportFiles("id,x\nk,1\nk,2\nk,3\nk,3\n", "id,x\nk,9\nk,3\nk,8\nk,1\nk,7\n");
    expect(cellsOf(tables[0])).toEqual(["k #2 x 2 9", "k #4 x 3 8"]);
    expect(tables[0].rowsAdded).toEqual(["k #5"]);
  });

  it("pairs twin columns in order", async () => {
    const { tables } = await reportFiles("id,x,x\na,1,2\n", "id,x,x\na,2,2\n");
    expect(cellsOf(tables[0])).toEqual(["a x 1 2"]);
  });

  it("refuses by name two columns that its topic takes for one", async () => {
    const table = "line,speed,Speed\nA—B,1,2\n";
    const [fault] = await refusal(() => reportFiles(table, table, { table: "line-speeds" }));
    expect(fault).toMatchObject({ rule: "twin-columns", message: expect.stringContaining('"speed"') });
  });

  it("takes the names of built-in properties as ordinary names", async () => {
    const { tables } = await reportFiles(
      "__proto__,constructor\n__proto__,1\n",
      "__proto__,constructor\n__proto__,2\n",
    );
    expect(cellsOf(tables[0])).toEqual(["__proto__ constructor 1 2"]);
  });

  it("pairs nothing where no column is shared", async () => {
    expect((await reportFiles("a,b\n1,2\n", "c,d\n1,2\n")).tables[0]).toMatchObject({ rowsAdded: [""], changed: [] });
  });
});

describe("tables", () => {
  const whole = { "tables/brake-grid.tsv": tsv("ratio|10|15|20", "4|250|375|", "5|200|300|400") };

  it("joins a grid's parts, across and down", async () => {
    const parts = {
      "tables/brake-grid-1.tsv": tsv("ratio|10", "4|250"),
      "tables/brake-grid-2.tsv": tsv("ratio|15|20", "4|375|", "5|300|400"),
      "tables/brake-grid-3.tsv": tsv("ratio|10", "5|200"),
    };
    expect(await reportBooks(whole, parts)).toMatchObject({ differs: false, same: ["brake-grid"] });
  });

  it("sees values that changed places between two tables of one topic", async () => {
    const book = (goods, express) => ({
      "tables/line-speeds-goods.tsv": tsv("line|speed", `Åby—Ek|${goods}`),
      "tables/line-speeds-express.tsv": tsv("line|speed", `Åby—Ek|${express}`),
    });
    expect((await reportBooks(book(40, 90), book(90, 40))).tables[0].changed).toHaveLength(2);
  });

  it("reports a grid's row that grew or shrank apart from its changed cells, which the formula judges", async () => {
    const other = { "tables/brake-grid.tsv": tsv("ratio|10|15|20", "4|255|375|500", "5|200|300|") };
    expect((await reportBooks(whole, other)).tables[0]).toMatchObject({
      changed: [{ row: "4", column: "10", difference: 5, unit: "t", formula: { computed: 250, agrees: "from" } }],
      rowsGrown: [{ row: "4", cells: [{ column: "20", value: "500" }] }],
      rowsShrunk: [{ row: "5", cells: [{ column: "20", value: "400" }] }],
    });
  });

  it("finds the formula of a grid in a loose file, where it is large enough to tell", async () => {
    const name = "brake-grid.tsv";
    const large = readFileSync(packageFile("sources", "sj-1919-ts13", "tables", name), "utf8");
    const { tables } = await reportFiles(large, large.replace("6\t16\t", "6\t17\t"), { name });
    expect(tables[0].changed).toMatchObject([{ unit: "axles", formula: { computed: 16, agrees: "from" } }]);
    const small = (cell) => tsv("ratio|1|2|3|4", `6|16|33|50|${cell}`);
    expect((await reportFiles(small(66), small(67), { name })).tables[0].changed).toEqual([
      { row: "6", column: "4", from: "66", to: "67", difference: 1 },
    ]);
  });

  it("lists those that one side has, and does not compare axles with tons", async () => {
    const axles = { "tables/brake-grid.tsv": tsv("ratio|1", "10|10"), "tables/brake-grid.yaml": AXLES };
    expect(
      await reportBooks({ ...axles, "tables/keys.tsv": "a\n" }, { ...whole, "tables/lamps.tsv": "a\n" }),
    ).toMatchObject({
      differs: true,
      tables: [],
      notCompared: [{ topic: "brake-grid", reason: "different-units", from: "axles", to: "tons" }],
      tablesAdded: ["lamps"],
      tablesRemoved: ["keys"],
    });
  });

  const line = (...places) => ({
    "tables/gradients.tsv": tsv("from|to", ...places.slice(1).map((place, index) => `${places[index]}|${place}`)),
  });

  it("does not compare two lines that only meet, unless a key is given", async () => {
    const books = [line("Al", "Bok", "Ek", "En", "Gran"), line("Gran", "Lind", "Lönn", "Pil", "Tall")];
    expect((await reportBooks(...books)).notCompared).toEqual([{ topic: "gradients", reason: "different-lines" }]);
    expect((await reportBooks(...books, { key: ["from"] })).tables[0].rowsAdded).toHaveLength(4);
  });

  it("compares a line with its extension", async () => {
    const books = [line("Al", "Bok", "Ek", "En"), line("Al", "Bok", "Ek", "En", ..."FGHIJKLMNOPQRS")];
    expect((await reportBooks(...books)).tables[0].rowsAdded).toHaveLength(14);
  });

  it("marks a cell that restates its book's words", async () => {
    const legend = (meaning) => ({ "tables/abbreviations.tsv": tsv("sign|meaning", `s|${meaning}`, `t|${meaning}`) });
    const spec = { "tables/abbreviations.yaml": "passages:\n  - { row: s, column: meaning, lines: 7 }" };
    const { changed } = (await reportBooks({ ...legend("stannar"), ...spec }, legend("står"))).tables[0];
    expect(changed.map(({ restated }) => restated)).toEqual([true, undefined]);
  });

  it("compares a book's table with a file", async () => {
    const [file] = twoFiles("ratio;10;15;20\n4;250;375;\n5;200;305;400\n", "", "mine.csv");
    const result = await report(bookFolder({ ...whole, "tables/keys.tsv": "a\n" }), file, { table: "brake-grid" });
    expect(cellsOf(result.tables[0])).toEqual(["5 15 300 305"]);
    expect(result.tablesRemoved).toEqual([]);
  });
});

describe("readings", () => {
  const files = {
    "tables/signatures.tsv": tsv("place|signature", "Aby|Åb", "Ek|Ek"),
    "corrections.yaml": `corrections:
      - { kind: misreading, table: signatures, row: Aby, column: place, from: Aby, to: Åby, confidence: sure, why: No ring. }
      - { kind: misprint, file: sections/text.md, from: Prov, to: Pröv, confidence: sure, why: Fel vokal. }`,
  };

  it("shows a corrected key as a changed cell, with its reason", async () => {
    const book = await loadBook(files);
    const { tables, text } = diffEditions(book, inReading(book, "printed"));
    expect(tables[0]).toMatchObject({ rowsAdded: [], rowsRemoved: [] });
    expect(tables[0].changed).toEqual([
      { row: "Aby", column: "place", from: "Aby", to: "Åby", correction: { kind: "misreading", why: "No ring." } },
    ]);
    expect(text).toEqual([]);
  });

  it("lists corrections to the text, in either direction", async () => {
    const folder = bookFolder(files);
    const forwards = await report(folder, `${folder}@corrected`);
    expect(forwards).toMatchObject({ differs: true, tables: [], text: [{ from: "Prov", to: "Pröv" }] });
    expect((await report(`${folder}@corrected`, folder)).text).toMatchObject([{ from: "Pröv", to: "Prov" }]);
  });

  it("pairs two books by their values in the chosen reading", async () => {
    const other = { "tables/signatures.tsv": tsv("place|signature", "Åby|Åb", "Ek|Ek") };
    expect((await reportBooks(files, other)).differs).toBe(false);
    expect((await reportBooks(files, other, { reading: "transcribed" })).tables[0].rowsRemoved).toEqual(["Aby"]);
  });

  it("compares one folder before and after an edit", async () => {
    const folder = bookFolder(files);
    const before = await loadFolder(folder);
    editFile(`${folder}/tables/signatures.tsv`, (text) => `${text}Ö\tÖ\n`);
    expect(diffEditions(before, inReading(await loadFolder(folder), "printed")).tables[0].rowsAdded).toContain("Ö");
  });
});
