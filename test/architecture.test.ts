import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { expect, test } from "vitest";
import { packageFile } from "../src/package-files.ts";
import { bundledBooks } from "../src/source/books.ts";

/** Each stage may import those on the lines above it, and those on its own line. */
const STAGES = [
  ["diagnostics.ts", "suggest.ts", "package-files.ts", "output.ts", "watch.ts"],
  ["edition", "brake"],
  ["trains"],
  ["source", "transcription"],
  ["check", "export"],
  ["compose"],
  ["layout"],
  ["finishing"],
  ["pdf"],
  ["typeset.ts"],
  ["build.ts", "diff", "init", "import", "preview"],
  ["index.ts", "cli"],
];

// The graphic timetable must know how wide its labels are to keep them apart.
const AGAINST_THE_FLOW = ["compose/trains/graphic/sheet.ts → layout"];

const root = packageFile("src");
const stageOf = (path) => relative(root, path).split(sep)[0];
const files = readdirSync(root, { recursive: true })
  .filter((name) => name.endsWith(".ts"))
  .map((name) => {
    const text = readFileSync(join(root, name), "utf8");
    const imports = [...text.matchAll(/(?:from |import\()"([^"]+)"/g)].map(([, specifier]) => specifier);
    const stages = imports
      .filter((path) => path.startsWith("."))
      .map((path) => stageOf(join(root, dirname(name), path)));
    return { name: name.replaceAll(sep, "/"), stage: stageOf(join(root, name)), text, imports, stages };
  });
const namesOf = (chosen) => files.filter(chosen).map(({ name }) => name);

test("imports follow the flow of the data", () => {
  const rank = (stage) => STAGES.findIndex((line) => line.includes(stage));
  expect(namesOf(({ stage }) => rank(stage) < 0)).toEqual([]);
  const against = files.flatMap(({ name, stage, stages }) =>
    stages.filter((other) => rank(other) > rank(stage)).map((other) => `${name} → ${other}`),
  );
  expect([...new Set(against)]).toEqual(AGAINST_THE_FLOW);
});

test("the layout knows nothing of railways, and only the PDF writer knows PDFKit", () => {
  expect(
    namesOf(
      ({ stage, stages }) =>
        stage === "layout" && stages.some((other) => ["brake", "trains", "check", "source"].includes(other)),
    ),
  ).toEqual([]);
  expect(namesOf(({ imports }) => imports.includes("pdfkit"))).toEqual(["pdf/document.ts"]);
});

test("the arithmetic does no I/O, and only the command prints or sets the exit status", () => {
  expect(
    namesOf(
      ({ stage, imports }) =>
        ["brake", "trains", "edition"].includes(stage) && imports.some((name) => name.startsWith("node:fs")),
    ),
  ).toEqual([]);
  expect(namesOf(({ stage, text }) => stage !== "cli" && /console\.|process\.(?:std|exit)/.test(text))).toEqual([]);
});

test("no code names a book", () => {
  const ids = bundledBooks().filter((id) => /\d/.test(id));
  expect(ids.length).toBeGreaterThan(4);
  expect(namesOf(({ text }) => ids.some((id) => text.includes(id)))).toEqual([]);
});
