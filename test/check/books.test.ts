import fc from "fast-check";
import { expect, test } from "vitest";
import { checkEdition } from "../../src/check/check.ts";
import { checkGrids } from "../../src/check/rules/brake-grid.ts";
import { cellRecord, makeCell, restColumns, tablesOf } from "../../src/edition/tables.ts";
import { packageFile } from "../../src/package-files.ts";
import { bundledBooks } from "../../src/source/books.ts";
import { loadFolder } from "../../src/source/load.ts";

const load = (id) => loadFolder(packageFile("sources", id));

test.each(bundledBooks())("%s has nothing open", async (id) => {
  expect(checkEdition(await load(id)).findings.filter(({ open }) => open)).toEqual([]);
});

test.each([
  ["sj-1940-ts15", "stated-length", "199"],
  ["sj-1940-ts15", "signature", "Skå"],
  ["sj-1940-ts15", "ratio-row", "54"],
  ["sj-1940-ts15", "brake-example", "54"],
  ["sj-1919-stockholm", "stated-length", "415"],
  ["sj-1919-stockholm", "repeated-train", "1210"],
  ["sj-1919-ts13", "gradient-direction", "Jörn—Boden"],
  ["sj-1919-ts13", "missing-speed", "48 without a speed"],
  ["sj-1931-ts14", "whistle-board", "387+500"],
  ["nbj-1962", "wagon-weight", "1200"],
  ["nbj-1962", "wagon-weight", "630"],
  ["nbj-1962", "page-reference", "44"],
  ["nbj-1962", "page-reference", "60"],
  ["nbj-1962", "directions", "54+230"],
  ["nbj-1962", "directions", "44+442"],
  ["nbj-1962", "directions", "Sågheden"],
  ["nbj-1962", "km-order", "55+189"],
  ["nbj-1962", "ratio-order", expect.stringMatching(/^28 > 24; .* 49 > 43$/)],
])("%s: %s finds %s", async (id, rule, found) => {
  expect(checkEdition(await load(id)).findings).toContainEqual(expect.objectContaining({ rule, found, open: false }));
});

test.each(bundledBooks())("%s: any changed, blanked or added grid cell is found on its line", async (id) => {
  const edition = await load(id);
  const [grid] = tablesOf(edition, "brake-grid");
  const value = fc.oneof(fc.constant(""), fc.integer({ min: 1, max: 2000 }).map(String));
  const change = fc.tuple(fc.constantFrom(...grid.rows), fc.constantFrom(...restColumns(grid)), value);
  const isFound = ([row, { name }, text]) => {
    fc.pre(text !== row.cells[name].text);
    const cells = cellRecord({ ...row.cells, [name]: makeCell("integer", text, row.place) });
    const tables = [{ ...grid, rows: grid.rows.map((other) => (other === row ? { ...row, cells } : other)) }];
    const { findings } = checkGrids({ ...edition, tables });
    return findings.some(({ open, place }) => open && place.line === row.place.line && place.column === name);
  };
  fc.assert(fc.property(change, isFound), { seed: 1940, numRuns: 100 });
});
