import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { bundledBooks } from "../../src/source/books.ts";
import { copyOfBundled, editFile } from "../support/book.ts";
import { cellsOf, report } from "./support.ts";

const transcribed = async (a, b, table) => (await report(a, b, { table, reading: "transcribed" })).tables[0];

describe("the bundled books", () => {
  it("1940 mends six grid cells of 1931", async () => {
    const grid = await transcribed("sj-1931-ts14", "sj-1940-ts15", "brake-grid");
    expect(grid.changed.map(({ row, column }) => `${row}/${column}`)).toEqual([
      "41/130",
      "41/135",
      "42/105",
      "43/105",
      "44/105",
      "46/105",
    ]);
    expect(grid.changed.every(({ formula, difference }) => formula.agrees === "to" && difference < 0)).toBe(true);
    expect(grid).toMatchObject({ rowsAdded: ["53", "61"], rowsRemoved: ["50"] });
  });

  it("1962 differs from 1940 in one grid cell, and in its rows and columns", async () => {
    const grid = await transcribed("sj-1940-ts15", "nbj-1962", "brake-grid");
    expect(cellsOf(grid)).toEqual(["39 280 720 715"]);
    expect(grid).toMatchObject({ rowsAdded: ["40", "45"], rowsRemoved: ["46", "53", "61"], columnsAdded: [] });
    expect(grid.columnsRemoved).toEqual("285 290 295 300 305 310 315 320 330 340 350 360".split(" "));
  });

  it("1962 raises 22 brake ratios", async () => {
    const { changed, columnsAdded } = await transcribed("sj-1940-ts15", "nbj-1962", "brake-ratios");
    expect(changed).toHaveLength(22);
    expect(changed.every(({ difference }) => difference > 0)).toBe(true);
    expect(columnsAdded).toEqual(["95", "100"]);
  });

  it("the corrected 1940 book changes five grid cells", async () => {
    const { tables } = await report("sj-1940-ts15", "sj-1940-ts15@corrected", { table: "brake-grid" });
    expect(cellsOf(tables[0])).toEqual([
      "18 195 1090 1080",
      "22 170 770 775",
      "23 180 780 785",
      "34 215 635 630",
      "39 120 305 310",
    ]);
  });

  it("gives a reason for every cell that the corrected 1962 grid changes", async () => {
    const { changed } = (await report("nbj-1962@transcribed", "nbj-1962@corrected", { table: "brake-grid" })).tables[0];
    expect(changed).toHaveLength(47);
    expect(changed.filter(({ correction }) => !correction?.why)).toEqual([]);
  });

  it("does not hold axles against tons, or one line against its neighbour", async () => {
    expect((await report("sj-1919-ts13", "sj-1931-ts14", { table: "brake-grid" })).notCompared).toMatchObject([
      { reason: "different-units" },
    ]);
    const { tables, notCompared } = await report("sj-1931-ts14", "sj-1940-ts15");
    expect(notCompared.map(({ topic }) => topic)).toEqual(expect.arrayContaining(["gradients", "wagon-weights"]));
    expect(tables.map(({ topic }) => topic).filter((topic) => !/^(brake|abbreviations)/.test(topic))).toEqual([]);
  });

  it.each(bundledBooks())("%s does not differ from a copy of itself", async (id) => {
    const { differs, same } = await report(id, copyOfBundled(id));
    expect(differs).toBe(false);
    expect(same).toContain("brake-grid");
  });

  it("finds the one cell that was edited in a copy", async () => {
    const copy = copyOfBundled("sj-1940-ts15");
    editFile(join(copy, "tables", "brake-grid.tsv"), (text) => text.replace("4\t250\t", "4\t260\t"));
    expect((await report("sj-1940-ts15", copy)).tables.map(cellsOf)).toEqual([["4 10 250 260"]]);
  });
});
