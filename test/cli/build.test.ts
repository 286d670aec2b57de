import { spawn } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { bookFolder, scratchFolder, tsv } from "../support/book.ts";
import { CLI, run } from "../support/cli.ts";
import { openPdf, pageText } from "../support/pdf.ts";
import { bookYaml, paragraphs } from "../support/set.ts";

const GRID = {
  "sections/text.md": '{{table "brake-grid"}}',
  "tables/brake-grid.tsv": tsv("ratio|10|15", "10|100|150", "20|50|75"),
};

test("output goes under the current folder, named for its reading", () => {
  const [book, cwd] = [bookFolder(), scratchFolder()];
  expect(run(["build", book, `${book}@corrected`], { cwd })).toMatchObject({ status: 0, stderr: "" });
  expect(run(["build", book, "--reading", "transcribed"], { cwd }).stdout).toContain("prov.transcribed.pdf: 2 pages");
  expect(readdirSync(join(cwd, "dist", "books")).sort()).toEqual([
    "prov.corrected.pdf",
    "prov.pdf",
    "prov.transcribed.pdf",
  ]);
});

test("an open finding exits 1 and bad input 2, and both leave the last PDF whole", () => {
  const [book, out] = [bookFolder(GRID), scratchFolder()];
  run(["build", book, "--out", out]);
  const before = readFileSync(join(out, "prov.pdf"));
  for (const [cell, status, words] of [
    ["70", 1, /brake-grid\.tsv:3: Ratio 20, column 15 .* 70.* 75/],
    ["sju", 2, /brake-grid\.tsv:3: .*\n.*found: +sju/],
  ]) {
    writeFileSync(join(book, "tables/brake-grid.tsv"), GRID["tables/brake-grid.tsv"].replace("75", cell));
    expect(run(["build", book, "--out", out])).toEqual({ status, stdout: "", stderr: expect.stringMatching(words) });
    expect(readdirSync(out)).toEqual(["prov.pdf"]);
    expect(readFileSync(join(out, "prov.pdf")).equals(before)).toBe(true);
  }
});

test("a draft is written, and still exits 1", () => {
  const [book, out] = [bookFolder({ ...GRID, "tables/brake-grid.tsv": tsv("ratio|10", "10|101") }), scratchFolder()];
  expect(run(["build", book, "--out", out, "--draft"]).status).toBe(1);
  expect(existsSync(join(out, "prov.pdf"))).toBe(true);
});

test("a broken book does not stop the others", () => {
  const out = scratchFolder();
  expect(run(["build", bookFolder({ "book.yaml": "a: [" }), `${bookFolder()}@corrected`, "--out", out]).status).toBe(2);
  expect(readdirSync(out)).toEqual(["prov.corrected.pdf"]);
});

test.each([
  [["nowhere"], /no book "nowhere"[\s\S]*sj-1940-ts15/],
  [["BOOK@latest"], /transcribed, printed, corrected/],
  [["BOOK", "--reading", "latest"], /transcribed, printed, corrected/],
  [["BOOK", "--transcriptions", "nowhere"], /does not exist/],
  [["BOOK", "--pages", "9"], /no page "9"/],
  [["BOOK", "--page-size", "huge"], /not a page size/],
  [["BOOK", "--margins", "70"], /too little of the page/],
  [["BOOK", "--signature", "many"], /multiple of 4/],
  [["BOOK", "--changed-pages", "--reading", "printed"], /corrected reading/],
  [["BOOK", "--out", "BOOK/book.yaml/x"], /cannot be written/],
  [["--wrong"], /unknown option/],
])("build %j is refused without a stack trace", (args, words) => {
  const book = bookFolder();
  const { status, stderr } = run(["build", ...args.map((argument) => argument.replace("BOOK", book))], {
    cwd: scratchFolder(),
  });
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(words) });
  expect(stderr).not.toMatch(/\n +at /);
});

test("--pages goes by the printed numbers, and another page size keeps them", async () => {
  const book = bookFolder({ "book.yaml": bookYaml("{ id: text, pages: 14-17 }"), "sections/text.md": paragraphs(22) });
  const out = scratchFolder();
  expect(run(["build", book, "--out", out, "--pages", "15-16", "--page-size", "A6", "--margins", "9"]).status).toBe(0);
  const pdf = await openPdf(readFileSync(join(out, "prov.pages-15-16.pdf")));
  expect(await pdf.getPageLabels()).toEqual(["15", "16"]);
  expect((await pdf.getPage(1)).view.map(Math.round)).toEqual([0, 0, 298, 420]);
});

test("--watch builds again after a save, and outlives a broken one", async () => {
  const [book, out] = [bookFolder(), scratchFolder()];
  const child = spawn(process.execPath, [CLI, "build", book, "--out", out, "--watch"]);
  onTestFinished(() => void child.kill());
  let said = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (said += chunk));
  const saying = (words) => vi.waitFor(() => expect(said).toMatch(words), { timeout: 60_000 });
  await saying(/Watching/);
  writeFileSync(join(book, "sections/text.md"), "{{tabel}}");
  await saying(/unknown-helper/);
  writeFileSync(join(book, "sections/text.md"), "Ny text.");
  await saying(/(prov\.pdf[\s\S]*){2}/);
  expect(await pageText(await openPdf(readFileSync(join(out, "prov.pdf"))), 1)).toContain("Ny text.");
});
