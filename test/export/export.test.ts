import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { exportTables } from "../../src/export/export.ts";
import { bundledBooks } from "../../src/source/books.ts";
import { loadFolder } from "../../src/source/load.ts";
import { bookFolder, copyOfBundled, scratchFolder, tsv, writeFiles } from "../support/book.ts";
import { run } from "../support/cli.ts";

const FILES = {
  "tables/växlar.tsv": tsv(
    "plats|km|fart|last|lutning|=not",
    "Åby|2+100|60|*90|12,5|=1+1",
    'Ek|3+360|—|80|10|+46 "a", b',
    "Ö|4+000|40|70|:lost:|@a",
    "Näs|5+000|30|60|-5|''-a",
  ),
  "tables/växlar.yaml": "columns: { plats: name, km: km, fart: speed, last: tons, lutning: gradient }\nrest: text\n",
  "corrections.yaml":
    "corrections:\n  - { kind: misprint, table: växlar, row: Ö, column: fart, from: 40, to: 45, confidence: sure, why: x }\n",
};
const FORMS = [{ format: "csv" }, { excel: true }, { format: "json" }];

const contentOf = ({ tables }) =>
  tables.map(({ name, columns, rows }) => ({
    name,
    columns,
    rows: rows.map(({ key, cells }) => [key, ...Object.values(cells).flatMap(({ text, value }) => [text, value])]),
  }));

async function expectRoundTrips(folder) {
  const edition = await loadFolder(folder);
  const tables = join(folder, "tables");
  for (const options of FORMS) {
    for (const name of readdirSync(tables)) if (!name.endsWith(".yaml")) rmSync(join(tables, name));
    writeFiles(tables, Object.fromEntries(exportTables(edition, options).map(({ name, text }) => [name, text])));
    expect(contentOf(await loadFolder(folder))).toEqual(contentOf(edition));
  }
}

function exported(book, ...flags) {
  const out = scratchFolder();
  expect(run(["export", book, "--out", out, ...flags])).toMatchObject({ status: 0, stderr: "" });
  return Object.fromEntries(readdirSync(out).map((name) => [name, readFileSync(join(out, name), "utf8")]));
}

test("awkward cells read back the same from every form", () => expectRoundTrips(bookFolder(FILES)));

test.each(bundledBooks())("%s reads back the same from every form", (id) => expectRoundTrips(copyOfBundled(id)));

test("no text cell starts as a formula, and the descriptor gives types that the cells have", () => {
  const files = exported(bookFolder(FILES));
  expect(parse(files["växlar.csv"]).map((row) => row.slice(-2))).toEqual([
    ["lutning", "'=not"],
    ["12,5", "'=1+1"],
    ["10", `'+46 "a", b`],
    [":lost:", "'@a"],
    ["-5", "''-a"],
  ]);
  const [{ name, path, schema }] = JSON.parse(files["datapackage.json"]).resources;
  expect([name, path, schema.primaryKey]).toEqual(["vaxlar", "växlar.csv", ["plats"]]);
  expect(schema.fields.map(({ type }) => type)).toEqual(["string", "string", "integer", "string", "number", "string"]);
  expect(schema.fields[4].decimalChar).toBe(",");
  expect(schema.missingValues).toEqual(expect.arrayContaining(["", "—", ":lost:"]));
});

test("a key that repeats is not declared", () => {
  const files = exported(bookFolder({ "tables/t.tsv": tsv("a|b", "x|1", "x|2") }));
  expect(JSON.parse(files["datapackage.json"]).resources[0].schema).not.toHaveProperty("primaryKey");
});

test("JSON holds each cell's text and value in the chosen reading", () => {
  const folder = bookFolder(FILES);
  const rowOf = (book) => JSON.parse(exported(book, "--format", "json")["växlar.json"]).rows[2];
  expect(rowOf(folder)).toMatchObject({
    key: "Ö",
    cells: { km: "4+000" },
    values: { km: 4000, fart: 40, lutning: null },
  });
  expect(rowOf(`${folder}@corrected`).values.fart).toBe(45);
});

test("--excel writes a byte-order mark and semicolons", () => {
  expect(exported(bookFolder(FILES), "--excel")["växlar.csv"]).toMatch(/^\uFEFFplats;km;/);
});

test("the book's own tables are never written over", () => {
  const folder = bookFolder(FILES);
  expect(run(["export", folder, "--out", join(folder, "tables")]).status).toBe(2);
  expect(readdirSync(join(folder, "tables"))).toHaveLength(2);
});
