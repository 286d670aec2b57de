import { join } from "node:path";
import { expect, test } from "vitest";
import { buildEdition } from "../../src/build.ts";
import { loadFolder } from "../../src/source/load.ts";
import { readTranscriptions } from "../../src/source/transcriptions.ts";
import { typeset } from "../../src/typeset.ts";
import { bookFolder, scratchFolder, writeFiles } from "../support/book.ts";
import { run } from "../support/cli.ts";
import { textOf } from "../support/pages.ts";
import { bodyOf } from "../support/set.ts";

const ORIGINAL = [
  "",
  "1) Grinden *stänges* före",
  "{{title}} av-",
  "gången.",
  "",
  "Lyktan tandes.",
  "",
  "Vagnen synas.",
].join("\n");
const SECTION = ["2-4", "6", "8"]
  .map((lines, index) => `{{#passage "${lines}"}}\nOmskrivet ${index + 1}.\n{{/passage}}`)
  .join("\n\n");

async function loadWith(transcription) {
  const folder = bookFolder({
    "sections/text.md": SECTION,
    "corrections.yaml":
      "corrections: [{ kind: misreading, line: 6, from: tandes, to: tändes, confidence: sure, why: Dots. }]",
  });
  const stamped = run(["stamp", folder, join(writeFiles(scratchFolder(), { "a.txt": ORIGINAL }), "a.txt")]);
  expect(stamped).toMatchObject({ status: 0, stdout: "1 file changed\n" });
  return loadFolder(
    folder,
    await readTranscriptions(
      writeFiles(scratchFolder(), { "annan.txt": "Något annat.", "vad som helst": transcription }),
    ),
  );
}

const OWN_WORDS = "1) Grinden stänges före {{title}} avgången. Lyktan tändes. Vagnen synas.";

test.each([
  ["as it was", ORIGINAL],
  ["as UTF-16 with CRLF", Buffer.from(`\ufeff${ORIGINAL.replaceAll("\n", "\r\n")}`, "utf16le")],
  ["with lines added above", `Ett\nTvå\nTre\n${ORIGINAL}`],
])("a transcription %s gives the book's own words, never run as a template", async (_, transcription) => {
  const { pages } = typeset(await loadWith(transcription));
  expect(bodyOf(pages[0])).toBe(OWN_WORDS);
  expect(textOf(pages.at(-1))).toContain("Bokens egen,");
});

test("the transcribed reading keeps the misreading", async () => {
  expect(bodyOf(typeset(await loadWith(ORIGINAL), { reading: "transcribed" }).pages[0])).toContain("Lyktan tandes.");
});

test("without it the restatement is set, and the colophon says how to get the original", async () => {
  const { pages } = typeset(await loadWith("Vagnen synas."));
  expect(bodyOf(pages[0])).toBe("Omskrivet 1. Omskrivet 2. Omskrivet 3.");
  expect(textOf(pages.at(-1))).toMatch(/omskriven.*--transcriptions/);
});

test("an edited passage stops the build, and a draft sets its restatement", async () => {
  const edition = await loadWith(ORIGINAL.replace("synas", "lastas"));
  const { findings, output } = await buildEdition(edition);
  expect(findings).toMatchObject([{ rule: "transcription", place: { line: 9 }, related: [{ line: 8 }] }]);
  expect(output).toBeUndefined();
  expect(bodyOf(typeset(edition).pages[0])).toBe(OWN_WORDS.replace("Vagnen synas.", "Omskrivet 3."));
});
