import { expect, test } from "vitest";
import { parse } from "yaml";
import * as z from "zod";
import { schemaOf } from "../../src/init/editor-schemas.ts";
import { jsonSchemas } from "../../src/init/json-schemas.ts";
import { packageFile } from "../../src/package-files.ts";
import { bundledBooks } from "../../src/source/books.ts";
import { filesIn } from "../import/support.ts";

// zod compiles a pattern without the u flag, which editors set; \p{L} needs it.
const withoutProperties = (text) => text.replaceAll("\\\\p{L}", "A-Za-zÀ-ÿ");
const schemas = jsonSchemas();
const faultsOf = (name, yaml) =>
  z
    .fromJSONSchema(JSON.parse(withoutProperties(schemas[`${name}.schema.json`])))
    .safeParse(parse(yaml, { merge: true }) ?? {}).error?.issues ?? [];

test("schemas/ is what `npm run schemas` writes", () => {
  expect(filesIn(packageFile("schemas"))).toEqual(schemas);
});

const folders = [
  ...bundledBooks().map((id) => `sources/${id}`),
  ...["starter", "1919", "1931-1940", "1962"].map((name) => `templates/${name}`),
];

test.each(folders)("an editor finds no fault in %s", (folder) => {
  const files = Object.entries(filesIn(packageFile(folder))).filter(([path]) => schemaOf(path));
  expect(files.length).toBeGreaterThan(0);
  for (const [path, yaml] of files) expect([path, faultsOf(schemaOf(path), yaml)]).toEqual([path, []]);
});

test.each([
  ["style", "table: { size: 8.5 }\nfolio: { bold: true }", true],
  ["table", "key: place\nprint: { columns: [{ label: 10, turned: true }, { label: [a, b] }] }", true],
  ["table", "print: { colums: [] }", false],
  ["table", "print: { frame: round }", false],
  ["table", "print: { columns: [{ turned: maybe }] }", false],
  ["book", "format: 1\nstyle: 1919\nsections: [{ id: a }]", false],
  ["corrections", "habits: [{ table: a, rounding: up, why: b, confidence: sure }]", false],
])("%s: %j", (name, yaml, isValid) => {
  expect(faultsOf(name, yaml).length === 0).toBe(isValid);
});
