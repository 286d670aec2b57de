// usage: npm run bench -- [--transcriptions DIR] [--pairs N] [--only peers|scaling] [--keep]
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { wordingOf } from "../../src/compose/colophon.ts";
import { compose } from "../../src/compose/compose.ts";
import { inReading } from "../../src/edition/reading.ts";
import { packageFile } from "../../src/package-files.ts";
import { resolveBooks } from "../../src/source/books.ts";
import { loadFolder } from "../../src/source/load.ts";
import { readTranscriptions } from "../../src/source/transcriptions.ts";
import { inPairs, pdfSizes, timer } from "./measure.ts";
import { pdfmakeDefinition } from "./peers/pdfmake-definition.ts";
import { typstSource } from "./peers/typst-source.ts";
import { diffScaling } from "./scaling/diff.ts";
import { pagesCase } from "./scaling/pages.ts";
import { trains } from "./scaling/trains.ts";

const { values } = parseArgs({
  options: {
    transcriptions: { type: "string" },
    pairs: { type: "string", default: "9" },
    only: { type: "string" },
    keep: { type: "boolean" },
  },
});
const pairs = Number(values.pairs);
const scratch = mkdtempSync(join(tmpdir(), "tidtabellsbok-bench-"));
const time = timer(scratch);
const cli = packageFile("dist", "cli.cjs");

function folder(...parts) {
  mkdirSync(join(scratch, ...parts), { recursive: true });
  return join(scratch, ...parts);
}

const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

function heading(...cells) {
  console.log();
  row(...cells);
  row(...cells.map(() => "---"));
}

const transcriptions = await readTranscriptions(values.transcriptions);
const editions = await Promise.all(resolveBooks([]).map((book) => loadFolder(book.folder, transcriptions)));
const historical = editions.filter((edition) => wordingOf(edition) !== "own");

/** Gives the peers their finished input, so that they are timed for setting alone. */
function writePeerInput() {
  for (const edition of historical) {
    const document = compose(inReading(edition, "printed"));
    const { fonts, style } = document;
    const { regular, bold = regular, italic = regular, "bold-italic": both = bold } = fonts.families[style.fonts.text];
    const used = Object.values(style.fonts).flatMap((family) => Object.values(fonts.families[family]));
    for (const peer of ["typst", "bare", "untagged"]) {
      for (const file of [...used, fonts.families["dejavu-sans"].regular])
        copyFileSync(file, join(folder(peer, "fonts"), basename(file)));
      writeFileSync(join(folder(peer), `${edition.id}.typ`), typstSource(document, peer === "bare"));
    }
    const faces = { [style.fonts.text]: { normal: regular, bold, italics: italic, bolditalics: both } };
    writeFileSync(
      join(folder("pdfmake"), `${edition.id}.json`),
      JSON.stringify({ fonts: faces, definition: pdfmakeDefinition(document) }),
    );
  }
}

function comparePeers() {
  writePeerInput();
  const given = values.transcriptions ? ["--transcriptions", values.transcriptions] : [];
  const ours = () => time([cli, "build", ...historical.map(({ id }) => id), "--out", folder("ours"), ...given]);
  const peer =
    (script, ...args) =>
    () =>
      time([packageFile("test", "bench", "peers", script), ...args]);
  const peers = [
    ["Typst", "typst", peer("typst.mjs", folder("typst"))],
    ["Typst, bare", "bare", peer("typst.mjs", folder("bare"))],
    ["Typst, tags off", "untagged", peer("typst.mjs", folder("untagged"), "untagged")],
    ["pdfmake", "pdfmake", peer("pdfmake.mjs", folder("pdfmake"))],
  ] as const;
  const results = peers.map(([name, output, run]) => ({ name, output, ...inPairs(pairs, ours, run) }));
  console.log(
    `\n${historical.length} books in ${[...new Set(historical.map(wordingOf))].join(" and ")} wording: ${historical.map(({ id }) => id).join(", ")}`,
  );
  heading("Program", "Seconds", "Our time ÷ its", "Peak MiB", "KiB for each book");
  const print = (name, { seconds, memory }, ratio, output) =>
    row(name, seconds.toFixed(2), ratio, memory.toFixed(0), pdfSizes(folder(output)).map(Math.round).join(", "));
  print("tidtabellsbok", results[0].first, "", "ours");
  for (const { name, second, ratio, output } of results) print(name, second, ratio.toFixed(2), output);
}

function compareSizes() {
  const [largest] = historical.toSorted((a, b) => b.sections.length - a.sections.length);
  const cases = [
    pagesCase(
      largest.id,
      largest.sections.filter(({ template }) => !template).map(({ id }) => id),
    ),
    diffScaling,
    trains,
  ];
  heading("Command", "Sizes", "Seconds", "Ratio", "Allowed", "Peak MiB");
  cases.forEach(({ title, sizes, limit, prepare }, index) => {
    const [small, large] = sizes.map((size) => [cli, ...prepare(folder(`case-${index}`, String(size)), size)]);
    // diff exits 1 when it finds differences.
    const allowed = small[1] === "diff" ? [0, 1] : [0];
    const { first, second, ratio } = inPairs(
      Math.ceil(pairs / 2),
      () => time(large, allowed),
      () => time(small, allowed),
    );
    const both = (pick) => [second, first].map(pick).join(" and ");
    row(
      title,
      sizes.map((size) => size.toLocaleString("en")).join(" and "),
      both(({ seconds }) => seconds.toFixed(2)),
      ratio.toFixed(1),
      limit,
      both(({ memory }) => memory.toFixed(0)),
    );
  });
}

console.log(
  `${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}; medians of ${pairs} alternating pairs`,
);
try {
  if (values.only !== "scaling") comparePeers();
  if (values.only !== "peers") compareSizes();
} finally {
  if (values.keep) console.log(`\nThe files are in ${scratch}`);
  else rmSync(scratch, { recursive: true, force: true });
}
