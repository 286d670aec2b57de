import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { importFile } from "../../src/import/import.ts";
import { refusal, scratchFolder, writeFiles } from "../support/book.ts";
import { find, paragraphs, prose } from "../support/set.ts";
import { filesIn, imported } from "./support.ts";

const sourceOf = async (text) => (await imported(text)).edition.sections[0].source.text.trim();

describe("running text", () => {
  test.each([
    ['Skriv {{table "x"}} och {{{y}}} här.'],
    ["Ett {{#set}} utan slut, {{! inte }} och {{> del}}."],
    ["Mellan $5 och $6, a_b_c, 2 * 3 och [så] `här`."],
    ["<okänd> & <3 | ~~kvar~~"],
    ["+ 5 grader"],
    ["1919. Ett år."],
    ['Han sade "kör sakta " och gick.'],
  ])("%s stays text", async (text) => {
    const { printed } = await imported(`Först en rad med flera ord i.\n\n${text}\n`);
    expect(printed.replace(/\s+/g, " ")).toBe(`Först en rad med flera ord i. ${text}`);
  });

  test.each([
    [String.raw`Tag $\frac{4}{5}$ av 7\frac{1}{2} ton.`, 'Tag {{fraction "4" "5"}} av 7{{fraction "1" "2"}} ton.'],
    [String.raw`Se $\S 3$, $95 \%$ och $m^2$, $\text{sp 4}$.`, "Se § 3, 95 % och m<sup>2</sup>, sp 4."],
    ["Kl. 6<SUP>05</SUP>, <i>ej</i> __förr__ _än_ &aring;tta.", "Kl. 6<sup>05</sup>, *ej* **förr** *än* åtta."],
    ["Se [listan](#sida-2) och not[^1].", "Se listan och not<sup>1)</sup>."],
    ["Det är f ö r b j u d e t här.", "Det är <sp>förbjudet</sp> här."],
    [
      "Tåget stannar vid håll-\nplatsen för av-\noch påstigning.",
      "Tåget stannar vid hållplatsen för av- och påstigning.",
    ],
    ["Tåget stannar vid håll-\n\f\nplatsen.", "Tåget stannar vid hållplatsen."],
    ["Högst\u00a0*1\u00a0200*\u00a0ton.", "Högst *1\u00a0200* ton."],
    ["11 dgl\n12 skd", "11 dgl\n\n12 skd"],
    ["- 3) tre\n- 7) sju\n- annat", "3) tre\n\n7) sju\n\n- annat"],
    ["\tEn indragen rad, ej tabell.", "En indragen rad, ej tabell."],
  ])("%j", async (text, markdown) => {
    expect(await sourceOf(text)).toBe(markdown);
  });

  test("what cannot be set is kept and reported with its line", async () => {
    const { noted, printed, folder } = await imported(
      "Ett lok 🚂 går.\n\n![](bild.png)\n\n17\n\nOch $\\okant x$ med.\n",
    );
    expect(noted).toEqual(["missing-glyph 1", "picture 3", "page-number 5", "latex 7"]);
    expect(printed).toBe("Ett lok [U+1F682] går. [förlorat] Och \\okant x med.");
    expect(filesIn(folder)["sections/text.md"]).toContain("{{plate}}\n\n{{! page 17 }}");
    expect(filesIn(folder)["import-notes.txt"]).toMatch(/^line:1: /);
  });
});

describe("the book", () => {
  const front = `ÅBY JÄRNVÄG\n\n**TIDTABELLSBOKEN\nDEL A**\n\nGällande fr. o. m. den 1 juni 1961\n\nå följande bandelar:\n\nÅby—Ekdala\n\nInnehåll.\n\n\tSid.\n`;

  test("cover, contents and unmarked headings are found, and sections get their pages", async () => {
    const { edition, pages } = await imported(
      `${front}Uppgift om vatten .....\t4\n» om växling\t7—8\nTågen\t9—20\n\nUppgift om vatten.\n\n${prose(40)}\n\nVid frost.\n\n${prose(30)}\n\nUppgift om växling.\n\n${prose(40)}\n`,
    );
    const { book, sections } = edition;
    expect(book).toMatchObject({ style: "1962", year: 1961 });
    expect(book.cover).toMatchObject({
      publisher: "ÅBY JÄRNVÄG",
      title: "TIDTABELLSBOKEN",
      part: "DEL A",
      lines: ["Åby—Ekdala"],
    });
    expect(book.contents.entries.map(({ text, section }) => [text, section])).toEqual([
      ["Uppgift om vatten", "uppgift-om-vatten"],
      ["Uppgift om växling", "uppgift-om-vaxling"],
      ["Tågen", undefined],
    ]);
    expect(sections[2].source.text).toContain("### Vid frost.");
    expect(pages.slice(2).map(({ label }) => label)).toEqual(["4", "7"]);
  });

  test("a section whose pages are taken follows the one before it", async () => {
    const { edition } = await imported(
      `${front}Vatten\t3\nVäxling\t4\nSignaler\t12\n\nVatten.\n\n${paragraphs(30)}\n\nVäxling.\n\n${prose(40)}\n\nSignaler.\n\n${prose(40)}\n`,
    );
    expect(edition.sections.slice(2).map(({ pages }) => pages?.first)).toEqual(["3", undefined, "12"]);
  });

  test("a finding of the checks is recorded, and does not stop the build", async () => {
    const { noted, edition, pages } = await imported("Plats\tFart\nÅby\t40*\nEk\t50\n");
    expect(noted).toEqual(["footnote 2"]);
    expect(edition.corrections.left).toMatchObject([{ rule: "footnote", found: "*" }]);
    expect(find(pages[0], "40*")).toBeDefined();
  });
});

describe("files", () => {
  test("UTF-16 with CRLF, under another name, gives the same folder", async () => {
    const text = "# Fart\n\nPlats\tKm\nÅby ....\t40\nEk\n\n12\n";
    const scratch = writeFiles(scratchFolder(), {
      "a.txt": text,
      "b.md": Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
    });
    await importFile(join(scratch, "a.txt"), join(scratch, "a"));
    await importFile(join(scratch, "b.md"), join(scratch, "b"));
    expect(filesIn(join(scratch, "b"))).toEqual(filesIn(join(scratch, "a")));
  });

  test.each([
    ["\n \n", "empty-file"],
    ["%PDF-1.7\n", "not-text"],
    [`<table><tr><td colspan="1001">x</td></tr></table>`, "limit"],
  ])("%j is refused, and nothing is written", async (text, rule) => {
    const scratch = writeFiles(scratchFolder(), { "a.txt": text });
    expect(await refusal(() => importFile(join(scratch, "a.txt"), join(scratch, "a")))).toMatchObject([{ rule }]);
    expect(existsSync(join(scratch, "a"))).toBe(false);
  });

  test("no file is overwritten, and none is added beside it", async () => {
    const before = { "a.txt": "Text.\n", "corrections.yaml": "# mine\n" };
    const scratch = writeFiles(scratchFolder(), before);
    await expect(importFile(join(scratch, "a.txt"), scratch)).rejects.toThrow(/corrections.yaml" already exists/);
    expect(filesIn(scratch)).toEqual(before);
  });
});
