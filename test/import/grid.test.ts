import { expect, test } from "vitest";
import { tsv } from "../support/book.ts";
import { imported } from "./support.ts";

const left = ["Bromstal|Bromskraft||", "|10|20|30", "5|200|400|600", "10|100|200|300", "20|50|100|150"];
const right = ["Bromskraft|||Bromstal", "40|50|60|", "800|||5", "400|500|600|10", "200|250|300|20"];
const unexamined = ({ corrections }) =>
  corrections.unexamined.map(({ row, column, found }) => `${row}/${column} ${found}`);

test("the halves of a spread are one table, printed in two parts", async () => {
  const { rows, grids, edition, printed } = await imported(`${tsv(...left)}\nForts.\n\n${tsv(...right)}`);
  expect(rows).toEqual([["5|200|400|600|800||", "10|100|200|300|400|500|600", "20|50|100|150|200|250|300"]]);
  expect(grids).toEqual([{ name: "brake-grid", formula: "tons", parts: 2, cells: 16, deviations: 0 }]);
  expect(edition.tables[0].spec.grid.ends).toEqual({ 5: 40, 10: 60, 20: 60 });
  expect(printed).toContain("20 50 100 150 Forts. Bromskraft Bromstal 40 50 60 800 5 400");
});

test("rows that go on without a header join the part above", async () => {
  const { grids } = await imported(`${tsv(...left)}\n${tsv("25|40|80|120", "50|20|40|60")}`);
  expect(grids).toMatchObject([{ parts: 1, cells: 15, deviations: 0 }]);
});

test("a ratio at the right edge is not taken for a cell, wherever it stands", async () => {
  const { rows } = await imported(
    tsv("Bromstal|10|20|30|40|Bromstal", "5|200|400|5||", "10|100|200|300||10", "20|50|100|150|200|20"),
  );
  expect(rows).toEqual([["5|200|400||", "10|100|200|300|", "20|50|100|150|200"]]);
});

test("wrong, unreadable and missing cells are recorded, and print as transcribed", async () => {
  const { edition, printed, noted } = await imported(tsv(...left, "25|45|8O|120", "50|20||60"));
  expect(unexamined(edition)).toEqual(["25/10 45", "25/20 8O", "50/20 "]);
  expect(noted).toEqual(["brake-grid 6", "brake-grid 6", "brake-grid 7"]);
  expect(printed).toContain("25 45 8O 120 50 20 60");
});

test("a cell that looks like a formula, or holds a line break, is recorded like any other", async () => {
  const { edition } = await imported(tsv(...left, "25|=40|:lost:<br>80|120"));
  expect(unexamined(edition)).toEqual(["25/10 =40", "25/20 :lost:\n80"]);
});

test("a row with an unreadable ratio is kept as text", async () => {
  const { printed, noted } = await imported(tsv(...left, "2S|40|80|120"));
  expect(noted).toEqual(["grid-stray 6"]);
  expect(printed).toContain("2S 40 80 120");
});

test("a grid of axles gets its caps, and a cell after a cap is a deviation", async () => {
  const { grids, edition } = await imported(
    tsv("Bromstal|1|2|3|4|5", "3|33|66|70||", "7|14|28|42|57|60", "6|16|33|50|60|83"),
  );
  expect(grids[0].formula).toBe("axles");
  expect(edition.tables[0].spec.grid.caps).toEqual({ 3: 70, 6: 60, 7: 60 });
  expect(unexamined(edition)).toEqual(["6/5 83"]);
});

test("a wide grid takes its title with it to the turned page", async () => {
  const forces = Array.from({ length: 30 }, (_, index) => 10 * (index + 1));
  const rows = [5, 10].map((ratio) => [ratio, ...forces.map((force) => (100 * force) / ratio)].join("|"));
  const { pages } = await imported(
    `# Bromstabell\n\n(för alla tåg)\n\n${tsv(`Bromstal|${forces.join("|")}`, ...rows)}`,
  );
  expect(pages).toHaveLength(1);
});

test("figures that follow neither formula are an ordinary table", async () => {
  const { grids, rows } = await imported(tsv("Lutning|10|20|30", "5|4|6|9", "10|7|9|12", "20|14|16|21"));
  expect(grids).toEqual([]);
  expect(rows[0]).toHaveLength(3);
});

test("a second grid that disagrees is kept apart", async () => {
  const other = left.with(2, "5|205|400|600");
  const { grids } = await imported(`${tsv(...left)}\nFör godståg:\n\n${tsv(...other)}`);
  expect(grids.map(({ name, deviations }) => [name, deviations])).toEqual([
    ["brake-grid", 0],
    ["brake-grid-2", 1],
  ]);
});
