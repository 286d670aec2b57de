import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { bookFolder, loadBook, refusal, tsv } from "../support/book.ts";
import { run } from "../support/cli.ts";

const BOOK = "format: 1\ntitle: Prov\nstyle: 1962\nsections:\n  - { id: text }\n";
const FAULTS = {
  "tables/vatten.tsv": tsv("plats", "Åby"),
  "tables/vatten.yaml": "key: [plats]\nprint: { columns: [\n",
  "tables/speed-restrictions.tsv": tsv("stretch|speed", "Åby—Ek|60", "Ek—Ö|6O"),
  "sections/text.md": 'Text.\n\n{{table "speed-restriction"}}\n\n{{tabl "vatten"}}\n',
  "corrections.yaml":
    "corrections:\n  - { kind: misprint, table: speed-restrictions, row: Åby—Ek, column: speed, from: 50, to: 70, confidence: sure, why: x }\n",
};

const placed = (found) => found.map(({ place, rule }) => `${basename(place.file)}:${place.line} ${rule}`).sort();

test.each(["build", "check"])(
  "%s reports every fault in one run, each with its place, what was expected and a hint",
  (command) => {
    const folder = bookFolder({ ...FAULTS, "book.yaml": `${BOOK}titl: Prov\n` });
    const { status, stderr } = run([command, "."], { cwd: folder });
    const reports = stderr.trimEnd().split(/\n(?! )/);
    expect(
      reports.map((text) => /^(\S+): .*\[(.+)\]/.exec(text)?.slice(1).join(" ").replaceAll("\\", "/")).sort(),
    ).toEqual([
      "book.yaml:6 unknown-key",
      "corrections.yaml:2 stale-correction",
      "sections/text.md:3 missing-table",
      "sections/text.md:5 unknown-helper",
      "tables/speed-restrictions.tsv:3 cell-type",
      "tables/vatten.yaml:3 yaml-syntax",
    ]);
    for (const text of reports) expect(text).toMatch(/\n {2}expected: .+(?:\n.*)*\n {2}hint: .+$/);
    for (const name of ["title", "speed-restrictions", "table"]) expect(stderr).toContain(`Did you mean "${name}"?`);
    expect([status, existsSync(join(folder, "dist"))]).toEqual([2, false]);
  },
);

test("a table that cannot be read does not make its corrections stale", async () => {
  const found = await refusal(() =>
    loadBook({ ...FAULTS, "sections/text.md": "", "tables/speed-restrictions.yaml": "[" }),
  );
  expect(found.map(({ rule }) => rule)).toEqual(["yaml-syntax", "yaml-syntax"]);
});

test.each([
  [{ "book.yaml": `${BOOK}title: Igen\n` }, "book.yaml:6 yaml-syntax"],
  [{ "book.yaml": `${BOOK}---\nyear: 1940\n` }, "book.yaml:6 yaml-syntax"],
  [{ "book.yaml": BOOK.replace("  - ", "\t- ") }, "book.yaml:5 yaml-syntax"],
  [{ "book.yaml": BOOK.replace("Prov", "*Prov") }, "book.yaml:2 yaml-syntax"],
  [{ "book.yaml": BOOK.replace("Prov", "") }, "book.yaml:2 invalid-value"],
  [{ "book.yaml": BOOK.replace("1962", "1926") }, "book.yaml:3 unknown-style"],
  [{ "book.yaml": BOOK.replace("text", "txet") }, "book.yaml:5 missing-section"],
  [{ "sections/text.md": "Ett.\n\n{{#set}}\n{{/if}}" }, "text.md:3 template-syntax"],
  [{ "corrections.yml": "" }, "corrections.yml:1 misnamed-file"],
  [{ "tables/t.tsv": "a", "tables/t.yaml.txt": "" }, "t.yaml.txt:1 misnamed-file"],
  [{ "tables/t.tsv": "a", "tables/t.csv": "a" }, "t.tsv:1 twin-tables"],
  [{ "tables/t.tsv": tsv("a|a") }, "t.tsv:1 twin-columns"],
  [{ "tables/t.tsv": tsv("a|b", "1|2|3") }, "t.tsv:2 ragged-row"],
  [{ "tables/t.tsv/a": "" }, "t.tsv:1 unreadable-file"],
  [{ tables: "" }, "tables:1 unreadable-file"],
  [{ "tables/t.json": "[1]" }, "t.json:1 json-table"],
])("%j is reported as %s", async (files, expected) => {
  expect(placed(await refusal(() => loadBook(files)))).toEqual([expected]);
});

test("a grid cell that is not a figure passes only while it is recorded as unexamined", async () => {
  const grid = {
    "tables/brake-grid.tsv": tsv("ratio|10", "8|l25"),
    "tables/brake-grid.yaml": "grid: { formula: tons }",
  };
  const recorded = (found) => ({
    ...grid,
    "corrections.yaml": `unexamined: [{ table: brake-grid, row: 8, column: 10, found: ${found} }]`,
  });
  expect((await loadBook(recorded("l25"))).tables[0].rows[0].cells[10].text).toBe("l25");
  expect(placed(await refusal(() => loadBook(recorded("I25"))))).toEqual(["brake-grid.tsv:2 cell-type"]);
});

test("a reference may name a train of the book, and no other", async () => {
  const files = {
    "tables/trains.tsv": tsv("train", "101 a"),
    "sections/text.md": '{{page-of "train-101-a"}}\n{{page-of "train-7"}}',
  };
  expect(placed(await refusal(() => loadBook(files)))).toEqual(["text.md:2 missing-section"]);
});
