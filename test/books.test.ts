import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { typeset } from "../src/build.ts";
import { openFindings } from "../src/check/check.ts";
import { wordingOf } from "../src/compose/colophon.ts";
import { READINGS } from "../src/edition/model.ts";
import { openFace } from "../src/layout/text/face.ts";
import { packageFile } from "../src/package-files.ts";
import { bundledBooks } from "../src/source/books.ts";
import { loadFolder } from "../src/source/load.ts";
import { readTranscriptions } from "../src/source/transcriptions.ts";
import { copyOfBundled, editFile, scratchFolder } from "./support/book.ts";
import { run } from "./support/cli.ts";
import { program, sharedPath } from "./support/optional.ts";
import { flawsOf, textOf, wordsOf } from "./support/pages.ts";

const GRIDS = {
  "nbj-1962": [1841, 47],
  "sj-1919-stockholm": [1184, 1],
  "sj-1919-ts13": [1292, 0],
  "sj-1931-ts14": [1863, 11],
  "sj-1940-ts15": [1893, 5],
};
const HISTORICAL = Object.keys(GRIDS);
const RAW_MARKUP = /\\[a-z]+|<\/?[a-z]+>|##|\^|\{\{|\}\}|:[a-z]+(?:-\w+)?:|\$|&[a-z]+;|[\ufdd0-\ufdef\ufffd]/;

const transcriptions = sharedPath("transcriptions");
const load = async (id, folder?) =>
  loadFolder(packageFile("sources", id), folder ? await readTranscriptions(folder) : []);
const pageOf = (pages, id) => pages.find(({ anchors }) => anchors.some((anchor) => anchor.id === id))?.label;

function expectSound(edition, reading) {
  const { pages } = typeset(edition, { reading });
  expect(pages.flatMap(flawsOf)).toEqual([]);
  expect(
    pages.flatMap((page) => RAW_MARKUP.exec(textOf(page))?.map((found) => `${page.label}: ${found}`) ?? []),
  ).toEqual([]);
  const faces = new Map(
    [...new Set(pages.flatMap(wordsOf).map(({ face }) => face))].map((file) => [file, openFace(file).font]),
  );
  const lacks = ({ face, text }) =>
    [...text].some((character) => !faces.get(face).hasGlyphForCodePoint(character.codePointAt(0)));
  expect(pages.flatMap(wordsOf).filter(lacks)).toEqual([]);

  const listed = edition.book.contents.entries.filter(({ section, pages: printed }) => section && printed);
  expect(listed.map(({ section }) => [section, pageOf(pages, section)])).toEqual(
    listed.map(({ section, pages: { first } }) => [section, first]),
  );
  pages.forEach(({ side, items }, index) => {
    if (side) expect(index % 2).toBe(side === "left" ? 1 : 0);
    if (items.length === 0) expect(pages[index + 1].side).toBeDefined();
  });
  return pages;
}

describe.each(READINGS)("in the %s reading, the pages are sound and where the contents list says", (reading) => {
  test.each(bundledBooks())("%s without transcriptions", async (id) => {
    expectSound(await load(id), reading);
  });

  test.skipIf(!transcriptions).each(HISTORICAL)("%s in its own wording", async (id) => {
    const edition = await load(id, transcriptions);
    expect([wordingOf(edition), openFindings(edition)]).toEqual(["original", []]);
    expectSound(edition, reading);
  });
});

test.skipIf(!transcriptions).each(HISTORICAL)(
  "%s has the page numbers of the contents list in its transcription",
  async (id) => {
    const { book } = await load(id);
    const lines = readFileSync(join(transcriptions, `${id}.txt`), "utf8").split("\n");
    const list = lines.slice(lines.findIndex((line) => /^\tsid\./i.test(line))).slice(0, 50);
    const printed = list.flatMap((line) => /\t(\d+(?: [ab])?(?:—\d+)?)$/.exec(line)?.[1] ?? []);
    const ours = book.contents.entries.flatMap(({ pages }) =>
      pages ? [[...new Set([pages.first, pages.last])].join("—")] : [],
    );
    expect(ours.length).toBeGreaterThan(10);
    expect(ours).toEqual(printed.slice(0, ours.length));
  },
);

test("check finds the grids' cells and deviations by computing, and nothing open", () => {
  const { status, stdout } = run(["check", ...HISTORICAL, "--json"]);
  const { books } = JSON.parse(stdout);
  expect(status).toBe(0);
  expect(Object.fromEntries(books.map(({ id, grid }) => [id, [grid.cells, grid.deviations.length]]))).toEqual(GRIDS);
  expect(books.at(-1).grid.deviations.map(Object.values)).toEqual([
    [18, 195, 1090, 1080],
    [22, 170, 770, 775],
    [23, 180, 780, 785],
    [34, 215, 635, 630],
    [39, 120, 305, 310],
  ]);
});

test("any one changed cell of bromstabell C stops the build, and is named", async () => {
  const folder = copyOfBundled("sj-1940-ts15");
  const file = join(folder, "tables", "brake-grid.tsv");
  const rows = readFileSync(file, "utf8")
    .split("\n")
    .map((line) => line.split("\t"));
  const filled = rows.flatMap((cells, row) =>
    cells.flatMap((cell, column) => (row > 0 && column > 0 && cell ? [[row, column]] : [])),
  );
  const misprint = [rows.findIndex(([ratio]) => ratio === "18"), rows[0].indexOf("195")];
  const last = filled.findLast(([row]) => row === 1);
  const changes = [
    ...fc.sample(fc.constantFrom(...filled), { seed: 140, numRuns: 6 }).map((cell) => [...cell, "7"]),
    [...misprint, "1080"],
    [...last, ""],
  ];
  for (const [row, column, value] of changes) {
    editFile(file, () =>
      rows.map((cells, at) => (at === row ? cells.with(column, value) : cells).join("\t")).join("\n"),
    );
    const { status, stderr } = run(["build", folder, "--out", scratchFolder()]);
    expect(status).toBe(1);
    expect(stderr).toMatch(
      new RegExp(
        `brake-grid.tsv:${row + 1}: Ratio ${rows[row][0]}, column ${rows[0][column]} .*${value}.*${rows[row][column]}`,
      ),
    );
  }
});

const fidelity = sharedPath("tools", "fidelity");

describe.skipIf(!fidelity || !program("pdftotext") || !program("qpdf"))("the finished PDFs", () => {
  function scores(...flags) {
    const out = scratchFolder();
    expect(run(["build", ...HISTORICAL, "--reading", "transcribed", "--out", out, ...flags]).status).toBe(0);
    return HISTORICAL.map((id) => {
      const file = join(out, `${id}.transcribed.pdf`);
      execFileSync("qpdf", ["--check", file]);
      const [, words, figures] = /words ([\d.]+)% figures ([\d.]+)%/.exec(
        execFileSync("python3", [fidelity, id, file], { encoding: "utf8" }),
      );
      return { id, words: Number(words), figures: Number(figures) };
    });
  }

  test("hold 99% of the transcriptions' words and figures", () => {
    expect(
      scores("--transcriptions", transcriptions).filter(({ words, figures }) => Math.min(words, figures) < 99),
    ).toEqual([]);
  });

  test("hold 98% of the figures when restated", () => {
    expect(scores().filter(({ figures }) => figures < 98)).toEqual([]);
  });
});

const borrowedWording = sharedPath("tools", "borrowed-wording");

test.skipIf(!borrowedWording)("the repository holds none of the books' running text", () => {
  expect(spawnSync("python3", [borrowedWording, packageFile()], { encoding: "utf8" })).toMatchObject({ status: 0 });
});
