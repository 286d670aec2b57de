import { execFileSync } from "node:child_process";
import { rmSync, symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readBytes } from "../../src/source/files.ts";
import { LIMITS } from "../../src/source/limits.ts";
import { loadFolder } from "../../src/source/load.ts";
import { parseTable } from "../../src/source/table-file.ts";
import { parseYaml } from "../../src/source/yaml.ts";
import { typeset } from "../../src/typeset.ts";
import { bookFolder, loadBook, refusal, scratchFolder, tsv, writeFiles } from "../support/book.ts";
import { program } from "../support/optional.ts";
import { workbook, workbookParts, zip } from "./workbooks.ts";

const table = (content, file = "t.tsv") => parseTable(Buffer.from(content), file);
const yaml = (text) => parseYaml(text, "t.yaml");
const section = async (text) => typeset(await loadBook({ "sections/text.md": text }));
const nested = (open, inside, close, depth) => open.repeat(depth) + inside + close.repeat(depth);
const header = (width) => `${Array.from({ length: width }, (_, index) => `c${index}`).join("\t")}\n`;
const oneCell = (address) =>
  workbook({
    Blad1: `<sheetData><row r="${address.replace(/\D+/, "")}"><c r="${address}"><v>1</v></c></row></sheetData>`,
  });

function fileOfSize(size) {
  const file = join(writeFiles(scratchFolder(), { t: "" }), "t");
  truncateSync(file, size);
  return readBytes(file);
}

function workbookOfSize(size) {
  const parts = workbookParts({ Blad1: [["a"]] });
  return table(zip({ ...parts, "xl/media/scan.png": Buffer.alloc(size - Object.values(parts).join("").length) }));
}

const CASES = [
  ["fileBytes", "a file", fileOfSize],
  ["markupBytes", "YAML", (size) => loadBook({ "corrections.yaml": "#".repeat(size) })],
  ["markupBytes", "a section", (size) => loadBook({ "sections/text.md": "a".repeat(size) })],
  ["unpackedBytes", "a workbook", workbookOfSize],
  ["rows", "TSV", (rows) => table("a\n".repeat(rows))],
  ["rows", "a workbook", (rows) => table(oneCell(`A${rows}`))],
  ["columns", "TSV", (columns) => table(header(columns))],
  ["columns", "a workbook", (columns) => table(oneCell(`${{ 1000: "ALL", 1001: "ALM" }[columns]}1`))],
  [
    "cells",
    "short rows under a wide header",
    (cells) => table(header(1000) + "a\n".repeat(Math.ceil(cells / 1000) - 1)),
  ],
  ["cells", "a sparse workbook", (cells) => table(oneCell(`ALL${Math.ceil(cells / 1000)}`))],
  ["yamlDepth", "brackets", (depth) => yaml(nested("[", "a", "]", depth))],
  ["yamlDepth", "an alias", (depth) => yaml(`a: &a ${nested("[", "a", "]", depth - 2)}\nb: [*a]`)],
  ["yamlAliases", "a list", (count) => yaml(`a: &a x\nb: [${"*a,".repeat(count)}]`)],
  ["helperDepth", "blocks", (depth) => section(nested("{{#if title}}", "a", "{{/if}}", depth))],
  ["loopDepth", "loops", (depth) => section(nested("{{#each @root.cover.lines}}", "a", "{{/each}}", depth))],
  ["blockDepth", "quotations", (depth) => loadBook({ "sections/text.md": `${"> ".repeat(depth)}a` })],
  [
    "blockDepth",
    "indented lists",
    (depth) =>
      loadBook({ "sections/text.md": Array.from({ length: depth }, (_, at) => `${"  ".repeat(at)}- a\n`).join("") }),
  ],
  ["openMarks", "emphasis", (depth) => section(nested("*a ", "a", " a*", depth))],
];

async function expectLimit(limit, step) {
  const expected = expect.stringContaining(LIMITS[limit].unit);
  expect(await refusal(step)).toMatchObject([{ rule: "limit", expected }]);
}

test.each(CASES)("%s in %s: the limit is read, and one more is refused", async (limit, _, read) => {
  expect(await read(LIMITS[limit].most)).toBeDefined();
  await expectLimit(limit, () => read(LIMITS[limit].most + 1));
});

test("every limit has a case", () => {
  expect(new Set(CASES.map(([limit]) => limit))).toEqual(new Set(Object.keys(LIMITS)));
});

test("nesting far past a limit does not overflow the stack", async () => {
  await expectLimit("yamlDepth", () => yaml(nested("[", "a", "]", 20_000)));
  await expectLimit("yamlDepth", () => yaml(`${"- ".repeat(300_000)}a`));
  await expectLimit("helperDepth", () => section(nested("{{#if title}}", "a", "{{/if}}", 2000)));
  await expectLimit("helperDepth", () => section(`{{fraction 1 ${nested("(fraction 1 ", "2", ")", 2000)}}}`));
});

test("aliases count with all that they stand for, and may not stand for themselves", async () => {
  const levels = Array.from({ length: 9 }, (_, at) => `a${at + 1}: &a${at + 1} [${`*a${at},`.repeat(9)}]`);
  await expectLimit("yamlAliases", () => yaml(`a0: &a0 x\n${levels.join("\n")}`));
  expect(await refusal(() => yaml("a: &a [*a]"))).toMatchObject([{ rule: "yaml-syntax" }]);
  expect(yaml("a: &a { x: 1 }\nb: { <<: *a, y: 2 }").data.b).toEqual({ x: "1", y: "2" });
});

test("a workbook that understates its size is not unpacked", async () => {
  const understated = zip({ ...workbookParts({ Blad1: [["a"]] }), big: Buffer.alloc(2 ** 20) }, (size) => size % 4096);
  expect(await refusal(() => table(understated))).toMatchObject([{ rule: "unreadable-workbook" }]);
});

describe("a book is data", () => {
  const RECURSION = '{{#*inline "a"}}{{> a}}{{/inline}}{{> a}}';

  test.each(["sections/text.md", "templates/colophon.md"])("%s cannot call itself or any function", async (file) => {
    for (const text of [RECURSION, "{{> text}}", '{{lookup this "constructor"}}', '{{log "a"}}', "{{each}}"]) {
      const found = await refusal(() => loadBook({ [file]: text }));
      expect(found.at(-1).rule, text).toMatch(/template-syntax|unknown-helper/);
    }
  });

  test("a correction cannot bring in a partial", async () => {
    const correction = `{ kind: misreading, file: sections/text.md, from: Prov, to: '${RECURSION}', confidence: sure, why: x }`;
    const edition = await loadBook({ "corrections.yaml": `corrections: [${correction}]` });
    expect(await refusal(() => typeset(edition))).toMatchObject([{ rule: "template-syntax" }]);
  });

  test("YAML makes nothing but text, lists and keys", () => {
    const { data } = yaml("a: !!js/function 'function () {}'\n__proto__: { isSet: yes }");
    expect([data.a, data.isSet, {}.isSet]).toEqual(["function () {}", undefined, undefined]);
  });

  test.each([
    "book.yaml",
    "sections/text.md",
    "tables/t.tsv",
    "tables/t.yaml",
    "corrections.yaml",
    "style.yaml",
    "templates/cover.md",
    "fonts/fonts.yaml",
    "fonts/symbols.yaml",
    "fonts/a.ttf",
    "sections",
    "tables",
    "templates",
    "fonts",
  ])("%s may not be a link out of the folder", async (name) => {
    const files = {
      "tables/t.tsv": tsv("a", "1"),
      "tables/t.yaml": "",
      "corrections.yaml": "",
      "style.yaml": "",
      "templates/cover.md": "",
      "fonts/fonts.yaml": "families: { a: { regular: a.ttf } }",
      "fonts/symbols.yaml": "",
      "fonts/a.ttf": "",
    };
    const [folder, other] = [bookFolder(files), bookFolder(files)];
    await loadFolder(folder);
    rmSync(join(folder, name), { recursive: true });
    symlinkSync(join(other, name), join(folder, name));
    expect((await refusal(() => loadFolder(folder)))[0].message).toContain("outside the book's folder");
  });

  test("no path leads out of the folder", async () => {
    const font = { "../a.ttf": "", "fonts/fonts.yaml": "families: { a: { regular: ../../a.ttf } }" };
    expect((await refusal(() => loadBook(font)))[0].message).toContain("outside the book's folder");
    const book = "format: 1\ntitle: Prov\nstyle: ../templates/1919\nsections: [{ id: ../../text }]\n";
    const found = await refusal(() => loadBook({ "book.yaml": book }));
    expect(found.map(({ rule }) => rule)).toEqual(["invalid-value", "invalid-value"]);
  });

  const mkfifo = program("mkfifo");
  test.skipIf(!mkfifo)("a pipe in the folder is refused, not waited for", async () => {
    const folder = bookFolder();
    execFileSync(mkfifo, [join(folder, "corrections.yaml")]);
    expect(await refusal(() => loadFolder(folder))).toMatchObject([{ rule: "unreadable-file" }]);
  });
});
