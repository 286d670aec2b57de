import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { expect } from "vitest";
import { openFindings } from "../../src/check/check.ts";
import { importFile } from "../../src/import/import.ts";
import { loadFolder } from "../../src/source/load.ts";
import { typeset } from "../../src/typeset.ts";
import { scratchFolder, writeFiles } from "../support/book.ts";
import { bodyOf } from "../support/set.ts";

/** Imports a text and sets the folder, which must have no open finding. */
export async function imported(text) {
  const scratch = writeFiles(scratchFolder(), { "ocr.txt": text });
  const folder = join(scratch, "bok");
  const result = await importFile(join(scratch, "ocr.txt"), folder);
  const edition = await loadFolder(folder);
  expect(openFindings(edition)).toEqual([]);
  const pages = typeset(edition).pages.filter(({ label }) => label !== "Kolofon");
  return {
    ...result,
    folder,
    edition,
    pages,
    printed: pages.map(bodyOf).join(" "),
    noted: result.notes.map(({ rule, place }) => `${rule} ${place.line}`),
    rows: edition.tables.toSorted((a, b) => a.name.localeCompare(b.name)).map(rowsOf),
    labels: edition.tables.map(({ spec }) => spec.print.columns?.map(({ label }) => label.join(" > "))),
  };
}

/** A table's data with "|" between the cells, without the row numbers. */
export function rowsOf({ rows, columns }) {
  const names = columns.map(({ name }) => name).filter((name) => name !== "row");
  return rows.map(({ cells }) => names.map((name) => cells[name].text).join("|"));
}

export function filesIn(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = entries.map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path, "utf8")]));
}
