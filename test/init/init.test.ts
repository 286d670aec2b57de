import { existsSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { initBook } from "../../src/init/init.ts";
import { writeNewFiles } from "../../src/init/new-files.ts";
import { bundledBooks } from "../../src/source/books.ts";
import { loadFolder } from "../../src/source/load.ts";
import { typeset } from "../../src/typeset.ts";
import { filesIn } from "../import/support.ts";
import { bookFolder, refusal, scratchFolder, writeFiles } from "../support/book.ts";
import { run } from "../support/cli.ts";
import { flawsOf, textOf } from "../support/pages.ts";

test("the starter builds, and its misprint is mended in the corrected reading only", async () => {
  const cwd = scratchFolder();
  expect(run(["init", "min bok"], { cwd }).status).toBe(0);
  expect(run(["build", "min bok", "--out", "."], { cwd }).status).toBe(0);
  expect(existsSync(join(cwd, "min bok.pdf"))).toBe(true);
  const edition = await loadFolder(join(cwd, "min bok"));
  const [printed, corrected] = ["printed", "corrected"].map((reading) => typeset(edition, { reading }).pages);
  expect(printed.flatMap(flawsOf)).toEqual([]);
  expect(textOf(printed[2])).toContain("250 30");
  expect(textOf(corrected[2])).toContain("350 30");
});

test("each YAML file names a schema that is there", async () => {
  const folder = scratchFolder();
  await initBook(folder);
  const files = Object.entries(filesIn(folder)).filter(([name]) => name.endsWith(".yaml"));
  expect(files).toHaveLength(5);
  for (const [name, text] of files)
    expect(existsSync(join(folder, dirname(name), /\$schema=(.*)/.exec(text)[1]))).toBe(true);
});

test.each(bundledBooks())("a new edition of %s builds, and differs in nothing", (id) => {
  const cwd = scratchFolder();
  expect(run(["init", "ny", "--from", id], { cwd }).status).toBe(0);
  expect(run(["build", "ny", "--out", "."], { cwd }).status).toBe(0);
  expect(run(["diff", id, "ny"], { cwd }).status).toBe(0);
});

test("a new edition takes the overrides, but not what else lies in the folder", async () => {
  const from = bookFolder({ "style.yaml": "size: 11\n", "templates/cover.md": "Eget.\n", "scan.pdf": "x" });
  const folder = scratchFolder();
  await initBook(folder, from);
  const { design } = await loadFolder(folder);
  expect([design.style.size, design.templates.cover.text]).toEqual([11, "Eget.\n"]);
  expect(existsSync(join(folder, "scan.pdf"))).toBe(false);
});

test("a link out of the old book is not followed", async () => {
  const from = bookFolder();
  symlinkSync(
    join(writeFiles(scratchFolder(), { "other.txt": "x" }), "other.txt"),
    join(from, "sections", "other.txt"),
  );
  const folder = join(scratchFolder(), "ny");
  expect((await refusal(() => initBook(folder, from)))[0].message).toContain("outside");
  expect(existsSync(folder)).toBe(false);
});

test("no file is overwritten", () => {
  const cwd = writeFiles(scratchFolder(), { "sections/speeds.md": "Min.\n" });
  const { status, stderr } = run(["init", "."], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining("speeds.md")]);
  expect(filesIn(cwd)).toEqual({ "sections/speeds.md": "Min.\n" });
});

test("a failure part of the way takes back what was written", () => {
  const folder = writeFiles(scratchFolder(), { tables: "a file, not a folder" });
  expect(() => writeNewFiles(folder, { "a.md": "", "sections/b.md": "", "tables/c.tsv": "" })).toThrow(
    "cannot be written",
  );
  expect(filesIn(folder)).toEqual({ tables: "a file, not a folder" });
  expect(existsSync(join(folder, "sections"))).toBe(false);
});
