import fc from "fast-check";
import { expect, test } from "vitest";
import { checkEdition, openFindings } from "../../src/check/check.ts";
import { checkGrids } from "../../src/check/rules/brake-grid.ts";
import { cellRecord, makeCell, numberIn, restColumns, tablesOf } from "../../src/edition/tables.ts";
import { formatKm } from "../../src/edition/values.ts";
import { packageFile } from "../../src/package-files.ts";
import { bundledBooks } from "../../src/source/books.ts";
import { loadFolder } from "../../src/source/load.ts";

const load = (id) => loadFolder(packageFile("sources", id));

function withCell(edition, table, row, column, cell) {
  const rows = table.rows.map((other) =>
    other === row ? { ...row, cells: cellRecord({ ...row.cells, [column]: cell }) } : other,
  );
  return { ...edition, tables: edition.tables.map((other) => (other === table ? { ...table, rows } : other)) };
}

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
  ["nbj-1962", "wagon-weight", "800"],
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
    const { findings } = checkGrids(withCell(edition, grid, row, name, makeCell("integer", text, row.place)));
    return findings.some(({ open, place }) => open && place.line === row.place.line && place.column === name);
  };
  fc.assert(fc.property(change, isFound), { seed: 1940, numRuns: 100 });
});

// The one change of a km post that leaves its length right: the same distance on the other side.
test.each(bundledBooks().filter((id) => id !== "example"))(
  "%s: a post that is mirrored in the other by one digit is found",
  async (id) => {
    const edition = await load(id);
    const digitsApart = (a, b) =>
      [...String(a).padStart(8, "0")].filter((digit, at) => digit !== String(b).padStart(8, "0")[at]).length;
    const missed = edition.tables.flatMap((table) =>
      table.rows.flatMap((row) => {
        const start = row.cells.from ? "from" : "km";
        if ([start, "to", "length"].some((name) => numberIn(row, name) === undefined)) return [];
        return [
          [start, "to"],
          ["to", start],
        ].flatMap(([moved, fixed]) => {
          const mirrored = 2 * numberIn(row, fixed) - numberIn(row, moved);
          if (mirrored < 0 || digitsApart(mirrored, numberIn(row, moved)) !== 1) return [];
          const changed = withCell(edition, table, row, moved, makeCell("km", formatKm(mirrored), row.place));
          return openFindings(changed).length > 0 ? [] : [`${table.name}:${row.place.line} ${moved}`];
        });
      }),
    );
    expect(missed).toEqual([]);
  },
  60_000,
);
