import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename } from "node:path";
import { expect, test } from "vitest";
import { typeset } from "../../src/typeset.ts";
import { loadBook, refusal } from "../support/book.ts";
import { textOf } from "../support/pages.ts";
import { bookYaml, find, setBook, setSection } from "../support/set.ts";

const FONT = readFileSync(createRequire(import.meta.url).resolve("dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf"));
const OWN_FONT = {
  "fonts/fonts.yaml": "families:\n  own: { regular: Egen.ttf }\n",
  "style.yaml": "fonts: { text: own }\n",
};

test("style.yaml overrides single keys and leaves the rest", async () => {
  const [plain, own] = [await loadBook(), await loadBook({ "style.yaml": "size: 12\ntable: { hair: 0.1 }\nfolio:\n" })];
  const { style } = plain.design;
  expect(own.design.style).toEqual({ ...style, size: 12, table: { ...style.table, hair: 0.1 } });
  expect(find(typeset(own).pages[0], "Provtext.").size).toBe(12);
});

test("a template in the folder takes the place of the style's", async () => {
  const files = {
    "book.yaml": bookYaml("{ id: cover, template: cover }"),
    "templates/cover.md": "Eget omslag: {{title}}\n",
  };
  expect(textOf((await setBook(files))[0])).toBe("Eget omslag: Prov");
});

test("a font and a symbol in the folder are used", async () => {
  const symbols = "flag: { meaning: Flagga, width: 50, height: 70, fill: M0 0V-70H50Z }\n";
  const [page] = await setSection("Ord :flag:", { ...OWN_FONT, "fonts/Egen.ttf": FONT, "fonts/symbols.yaml": symbols });
  expect(basename(find(page, "Ord").face)).toBe("Egen.ttf");
  expect(page.items.map(({ d }) => d)).toContain("M0 0V-70H50Z");
});

test("one book's overrides do not reach the next", async () => {
  const before = structuredClone((await loadBook()).design);
  await loadBook({ ...OWN_FONT, "fonts/Egen.ttf": FONT, "templates/cover.md": "Eget" });
  expect((await loadBook()).design).toEqual(before);
});

test.each([
  [{ "style.yaml": "size: 9\nleding: 1.2\n" }, "style.yaml:2 unknown-key"],
  [{ "style.yaml": "size: 9\nfonts: { text: bodoni }\n" }, "style.yaml:2 unknown-font"],
  [OWN_FONT, "fonts.yaml:2 missing-font"],
  [{ ...OWN_FONT, "fonts/Egen.ttf": "Inget typsnitt" }, "Egen.ttf:1 font"],
  [{ "templates/cover.md": "\n{{spase 2}}\n" }, "cover.md:2 unknown-helper"],
])("a fault in an override is reported in its own file: %j", async (files, expected) => {
  const found = await refusal(() => setBook(files));
  expect(found.map(({ place, rule }) => `${basename(place.file)}:${place.line} ${rule}`)).toEqual([expected]);
});
