import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { buildEdition } from "../../src/build.ts";
import { importFile } from "../../src/import/import.ts";
import { scratchFolder, writeFiles } from "../support/book.ts";
import { program, sharedPath } from "../support/optional.ts";
import { flawsOf, textOf } from "../support/pages.ts";
import { filesIn, imported } from "./support.ts";

const [transcriptions, samples] = [sharedPath("transcriptions"), sharedPath("samples", "ocr")];

describe.skipIf(!transcriptions || !program("pdftotext") || !program("python3"))("a raw transcription", () => {
  test.each([
    ["sj-1919-stockholm", "axles", 1184, 1],
    ["sj-1919-ts13", "axles", 1292, 0],
    ["sj-1931-ts14", "tons", 1863, 11],
    ["sj-1940-ts15", "tons", 1893, 5],
    ["nbj-1962", "tons", 1841, 47],
  ])("%s", async (id, formula, cells, deviations) => {
    const text = readFileSync(join(transcriptions, `${id}.txt`), "utf8");
    const { grids, edition, folder, pages } = await imported(text);
    expect(grids).toMatchObject([{ formula, cells, deviations }]);
    expect(pages.flatMap(flawsOf)).toEqual([]);

    const scratch = writeFiles(scratchFolder(), {
      "book.pdf": (await buildEdition(edition)).output.pdf,
      "wide.txt": Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
    });
    const report = execFileSync(sharedPath("tools", "fidelity"), [id, join(scratch, "book.pdf")], { encoding: "utf8" });
    const [words, figures] = report.match(/[\d.]+(?=%)/g).map(Number);
    expect(Math.min(words, figures)).toBeGreaterThanOrEqual(99);

    await importFile(join(scratch, "wide.txt"), join(scratch, "wide"));
    expect(filesIn(join(scratch, "wide"))).toEqual(filesIn(folder));
  });
});

const bare = (text) => text.replace(/<br>|[\s\\\u00ad]/g, "");

/** The sample's tables, read with no help from the importer. */
function pipeTables(text) {
  return text.match(/(?:^\|.*\n?)+/gm).map((table) =>
    table
      .trim()
      .split("\n")
      .map((line) => line.split("|").slice(1, -1).map(bare))
      .filter((cells, index) => index !== 1 && cells.some(Boolean)),
  );
}

describe.skipIf(!samples)("an OCR tool's Markdown", () => {
  const names = samples ? readdirSync(samples, { recursive: true }).filter((name) => name.endsWith(".md")) : [];
  test.each(names)("%s has every cell in its row and column", async (name) => {
    const text = readFileSync(join(samples, name), "utf8");
    const { edition, pages } = await imported(text);
    const expected = pipeTables(text);
    const order = edition.sections.flatMap(({ calls }) => calls.filter((call) => call.name === "table"));
    expect(order).toHaveLength(expected.length);
    expect(pages.flatMap(flawsOf)).toEqual([]);
    expected.forEach((rows, index) => {
      const table = edition.tables.find((own) => own.name === order[index].args.name);
      const depth = rows.length - table.rows.length;
      for (const cells of rows.slice(0, depth)) {
        cells.forEach((cell, column) => {
          const { label = [], band = "" } = table.spec.print.columns[column] ?? {};
          if (cell) expect([...label, band].map(bare)).toContain(cell);
        });
      }
      rows.slice(depth).forEach((cells, row) => {
        let right = 0;
        cells.forEach((cell, column) => {
          const own =
            column < table.spec.print.columns.length ? table.rows[row].cells[table.columns[column].name] : undefined;
          expect(bare(own?.text ?? "")).toBe(cell);
          if (!cell) return;
          const isOwn = ({ kind, place }) =>
            kind === "text" && ["file", "line", "column"].every((key) => place?.[key] === own.place[key]);
          const items = pages.flatMap((page) => page.items.filter(isOwn));
          expect(bare(textOf({ items }))).toBe(cell);
          expect(Math.min(...items.map(({ x }) => x))).toBeGreaterThan(right);
          right = Math.max(...items.map(({ x, width }) => x + width));
        });
      });
    });
  });
});
