import { rmSync } from "node:fs";
import { join } from "node:path";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { loadFolder } from "../../src/source/load.ts";
import { readTranscriptions } from "../../src/source/transcriptions.ts";
import { typeset } from "../../src/typeset.ts";
import { bookFolder, loadBook, refusal, scratchFolder, tsv, writeFiles } from "../support/book.ts";
import { run } from "../support/cli.ts";
import { dump, textOf } from "../support/pages.ts";
import { workbook } from "./workbooks.ts";

const TABLE = tsv(
  "plats|km|avgång|vikt|lutning|att märka",
  'Åby|2.100|6.05|1200|12.5|rör 5", snävt',
  "Öna|14.580|18.30|950|10|*backe—bro",
);
const TEXTS = {
  "book.yaml": "format: 1\ntitle: Åby—Öna\nstyle: 1962\nsections:\n  - id: text\n    title: Tågen på linjen\n",
  "sections/text.md": '# Tågen på linjen\n\nFörsta raden\noch så nästa.\n\n- Växeln\n\n{{table "turer"}}\n',
  "tables/turer.yaml":
    "columns:\n  plats: name\n  km: km\n  avgång: time\n  vikt: tons\n  lutning: gradient\n  att märka: text\n",
  "corrections.yaml":
    "corrections:\n  - { kind: misreading, table: turer, row: Öna, column: vikt, from: 950, to: 960, confidence: sure, why: Ö }\n",
};
const CLEAN = { ...TEXTS, "tables/turer.tsv": TABLE };

const utf16 = (text) => Buffer.from(text, "utf16le");
const ENCODINGS = {
  "UTF-8 with a byte-order mark": (text) => `\uFEFF${text}`,
  "UTF-16LE": utf16,
  "UTF-16LE with a byte-order mark and CRLF": (text) => utf16(`\uFEFF${text.replaceAll("\n", "\r\n")}`),
  "UTF-16BE": (text) => utf16(text).swap16(),
  "UTF-16BE with a byte-order mark": (text) => utf16(`\uFEFF${text}`).swap16(),
  "windows-1252": (text) => iconv.encode(text, "windows-1252"),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "decomposed letters": (text) => text.normalize("NFD"),
  "no last line end": (text) => text.trimEnd(),
  "blank lines at both ends": (text) => `\n\n${text}\n \n`,
  "Ctrl-Z at the end": (text) => `${text}\x1a`,
};

const CSV =
  'plats,km,avgång,vikt,lutning,att märka\nÅby,2.1,6.05,1200,12.5,"rör 5"", snävt"\nÖna,14.58,18.30,950,10,*backe—bro\n';
const SWEDISH_CSV =
  'plats;km;avgång;vikt;lutning;att märka\r\nÅby;2,100;06:05:00;1 200;12,5;"rör 5"", snävt"\r\nÖna;14,580;18:30:00;950,00;10,0;*backe—bro\r\n';
const SHEET = [
  ["plats", "km", "avgång", "vikt", "lutning", "att märka"],
  ["Åby", 2.1, [365 / 1440, "hh:mm"], [1200, "#,##0"], 12.500000000000002, 'rör 5", snävt'],
  ["Öna", 14.58, [18.3, "0.00"], 950, 10, "*backe—bro"],
];
const eachCell = (change) => TABLE.replace(/[^\t\n]+/g, change);
const TABLES = {
  commas: ["csv", CSV],
  "semicolons, decimal commas and spaces in thousands": ["csv", SWEDISH_CSV],
  "a sep= line": ["csv", `sep=;\r\n${SWEDISH_CSV}`],
  "semicolons under the wrong extension": ["tsv", SWEDISH_CSV],
  "tabs under the wrong extension": ["csv", TABLE],
  "an extension in capitals": ["CSV", CSV],
  "Excel's Unicode text": ["txt", utf16(`\uFEFF${TABLE.replace('rör 5", snävt', '"rör 5"", snävt"')}`)],
  "every cell in quotes": ["tsv", eachCell((cell) => `"${cell.replaceAll('"', '""')}"`)],
  "padded cells": ["tsv", eachCell((cell) => `  ${cell}\u00a0`)],
  "padding around quotes": ["csv", CSV.replace(',"rör', ', "rör').replace('snävt"', 'snävt" ')],
  "empty rows": ["tsv", TABLE.replaceAll("\n", "\n\t\t\n\n")],
  "separators at the rows' ends": ["csv", CSV.replaceAll("\n", ",,\n")],
  "a title": ["csv", `Tågen, sommaren 1940;;;;;\r\n;;;;;\r\n${SWEDISH_CSV}`],
  "a title of two cells": ["tsv", `Avskrift\t1940\n${TABLE}`],
  "a header in capitals": ["tsv", TABLE.replace(/.*/, (header) => header.toUpperCase().replace(" ", "_"))],
  "times on a twelve-hour clock": ["tsv", TABLE.replace("6.05", "6:05 AM").replace("18.30", "6.30 e.m.")],
  xlsx: ["xlsx", workbook({ Blad1: SHEET, Blad2: [] })],
  "xlsx with a title and a margin": [
    "xlsx",
    workbook({ Blad1: [[], ["", "Tågen"], ...SHEET.map((row) => ["", ...row])] }),
  ],
  "xlsx with a sheet of notes": ["xlsx", workbook({ Om: [["Avskrivet i maj"]], Data: SHEET })],
};

async function resultOf(files) {
  const edition = await loadBook(files);
  const values = edition.tables[0].rows.map(({ cells }) => Object.values(cells).map(({ value }) => value));
  return { values, pages: typeset(edition).pages.map(dump) };
}

test("the clean book has the values that were typed", async () => {
  expect((await resultOf(CLEAN)).values).toEqual([
    ["Åby", 2100, 365, 1200, 12.5, 'rör 5", snävt'],
    ["Öna", 14_580, 1110, 950, 10, "*backe—bro"],
  ]);
});

describe("gives the same values and pages as the clean book", () => {
  test.each(Object.keys(ENCODINGS))("every file in %s", async (name) => {
    const files = Object.entries(CLEAN).map(([file, text]) => [file, ENCODINGS[name](text)]);
    expect(await resultOf(Object.fromEntries(files))).toEqual(await resultOf(CLEAN));
  });

  test.each(Object.keys(TABLES))("a table with %s", async (name) => {
    const [extension, content] = TABLES[name];
    expect(await resultOf({ ...TEXTS, [`tables/turer.${extension}`]: content })).toEqual(await resultOf(CLEAN));
  });

  test("no-break spaces after keys and marks, and keys with nothing under them", async () => {
    const pasted = {
      "book.yaml": `${TEXTS["book.yaml"].replace(/^ +|(?<=:) /gm, (spaces) => "\u00a0".repeat(spaces.length))}cover:\nyear:\n`,
      "sections/text.md": TEXTS["sections/text.md"].replace(/(?<=^[#-]) /gm, "\u00a0"),
      "corrections.yaml": `${TEXTS["corrections.yaml"]}left:\n`,
    };
    expect(await resultOf({ ...CLEAN, ...pasted })).toEqual(await resultOf(CLEAN));
  });
});

test("files whose names have a decomposed å are found", async () => {
  const edition = await loadBook({
    "book.yaml": TEXTS["book.yaml"].replace("id: text", "id: tåg"),
    ["sections/tåg.md".normalize("NFD")]: '{{table "växlar"}}\n',
    ["tables/växlar.tsv".normalize("NFD")]: tsv("nr", "7"),
    ["tables/växlar.yaml".normalize("NFD")]: "columns: { nr: integer }\n",
  });
  expect(edition.tables.map(({ name, rows }) => [name, rows[0].cells.nr.value])).toEqual([["växlar", 7]]);
});

test("a grid may leave its corner blank", async () => {
  const { tables } = await loadBook({ "tables/brake-ratios.tsv": tsv("|30|40", "5|6|8") });
  expect(tables[0].columns.map(({ name }) => name)).toEqual(["gradient", "30", "40"]);
});

test("a transcription is recognised with no-break spaces, and one that is named must be readable", async () => {
  const folder = bookFolder({ "sections/text.md": '{{#passage "1"}}\nOmskrivet.\n{{/passage}}\n' });
  const texts = writeFiles(scratchFolder(), {
    "a.txt": "Så stod det.\n",
    "b.txt": "Så\u00a0stod det.\n",
    "c.tif": "II*\0\x01",
  });
  expect(run(["stamp", folder, join(texts, "a.txt")]).status).toBe(0);
  rmSync(join(texts, "a.txt"));
  const { pages } = typeset(await loadFolder(folder, await readTranscriptions(texts)));
  expect(textOf(pages[0])).toMatch(/Så\sstod det/);
  expect(await refusal(() => readTranscriptions(join(texts, "c.tif")))).toMatchObject([{ rule: "encoding" }]);
});

describe("names the cause of what is ambiguous", () => {
  const lengths = (...cells) => ({ "tables/t.tsv": tsv("m", ...cells), "tables/t.yaml": "columns: { m: number }\n" });
  test.each([
    ["MS-DOS letters", { "sections/text.md": iconv.encode("Ett\ntåg i växeln", "cp850") }, 2, /MS-DOS/],
    ["Mac letters", { "sections/text.md": iconv.encode("Ett\ntåg i växeln", "macintosh") }, 2, /Mac Roman/],
    ["two encodings", { "sections/text.md": Buffer.from("t\xc3\xa5g\n\nt\xe5g", "latin1") }, 3, /UTF-8, but this line/],
    ["a comma in tons", { ...CLEAN, "tables/turer.tsv": TABLE.replace("1200", "1,200") }, 2, /between thousands/],
    ["one digit of minutes", { ...CLEAN, "tables/turer.tsv": TABLE.replace("18.30", "18.3") }, 3, /two digits/],
    ["a point among lengths", lengths("299", "1.250", "415"), 3, /thousands or decimals/],
    ["an unquoted decimal comma", { "tables/t.csv": "a,b\nx,1\ny,1,5\n" }, 3, /decimal comma/],
  ])("%s", async (_, files, line, cause) => {
    const [first, ...others] = await refusal(() => loadBook(files));
    expect([first.place.line, others]).toEqual([line, []]);
    expect(`${first.message} ${first.expected} ${first.hint}`).toMatch(cause);
  });

  test("but reads three decimals where the column bears them out", async () => {
    const { tables } = await loadBook(lengths("0,830", "1,250", "415", "620"));
    expect(tables[0].rows[1].cells.m.value).toBe(1.25);
  });
});
