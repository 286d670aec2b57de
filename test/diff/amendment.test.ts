import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { composeAmendment } from "../../src/diff/formats/amendment.ts";
import { toPdf } from "../../src/diff/formats/pdf.ts";
import { columnName } from "../../src/diff/formats/swedish.ts";
import { TOPICS } from "../../src/edition/topics.ts";
import { layout } from "../../src/layout/layout.ts";
import { scratchFolder, tsv, writeFiles } from "../support/book.ts";
import { flawsOf, textOf } from "../support/pages.ts";
import { openPdf, pageText } from "../support/pdf.ts";
import { bookYaml } from "../support/set.ts";
import { compare, twoFiles } from "./support.ts";

async function sheet(a, b, options = {}) {
  const comparison = await compare(a, b, options);
  const document = composeAmendment(comparison, comparison.b.edition);
  const { pages } = layout(document);
  return { comparison, document, pages, text: pages.map(textOf).join(" ").replace(/\s+/g, " ") };
}

describe("the amendment sheet", () => {
  it("has a Swedish name for every column of every topic", () => {
    const names = new Set(Object.values(TOPICS).flatMap(({ columns }) => Object.keys(columns)));
    expect([...names].filter((name) => columnName(name) === name)).toEqual(["km"]);
    expect(columnName("side-track-2")).toBe("sidotågväg 2");
  });

  it("gives each changed cell with its old and new figure, under its table's pages", async () => {
    const { text } = await sheet("sj-1931-ts14", "sj-1940-ts15", { table: "brake-grid" });
    expect(text).toMatch(/Bromstabell, sid\. 15—19/);
    expect(text).toMatch(/41 130 320 315 \(−5 t\) Det nya talet följer formeln/);
    expect(text).toMatch(/61 Ny rad\. 10: 16;/);
  });

  it.each([
    ["sj-1919-stockholm", "sj-1919-ts13"],
    ["sj-1931-ts14", "sj-1940-ts15"],
    ["sj-1940-ts15", "nbj-1962"],
    ["nbj-1962@transcribed", "nbj-1962@corrected"],
  ])("from %s to %s is in the later book's style, with nothing overprinted", async (a, b) => {
    const { comparison, document, pages } = await sheet(a, b);
    expect(document.style).toEqual(comparison.b.edition.design.style);
    expect(pages.flatMap(flawsOf)).toEqual([]);
  });

  it("does not call a lost column a new one", async () => {
    const { text } = await sheet("sj-1919-stockholm", "sj-1919-ts13", { table: "brake-grid" });
    expect(text).toContain("förlorade i den ena källan: 24, 25");
    expect(text).not.toContain("Nya kolumner");
  });

  it("tells two books of one title apart, and sums up their trains", async () => {
    const book = (id, times) =>
      writeFiles(join(scratchFolder(), id), {
        "book.yaml": bookYaml("{ id: text }"),
        "sections/text.md": "Text.",
        "tables/train-line.tsv": tsv("place|signature|km", "Åby|Åb|0", "Ek|Ek|5"),
        "tables/trains.tsv": tsv("train", "1"),
        "tables/train-times.tsv": tsv("train|signature|departure", `1|Åb|${times[0]}`, `1|Ek|${times[1]}`),
      });
    const { text } = await sheet(book("vinter", ["8.00", "8.10"]), book("sommar", ["7.55", "8.05"]));
    expect(text).toMatch(/Prov \[sommar\].*Prov \[vinter\]/);
    expect(text).toContain("Tåg 1 går 5 min. tidigare hela vägen.");
  });

  it("says so where nothing changed", async () => {
    expect((await sheet("nbj-1962", "nbj-1962")).text).toContain("Inga ändringar");
  });

  it("is set for two table files too, with their text as text", async () => {
    const pdf = await openPdf(await toPdf(await compare(...twoFiles("id,x\nk,*ett*\n", "id,x\nk,{{title}}\n"))));
    expect(await pageText(pdf, 1)).toMatch(/\*ett\*\s+\{\{title\}\}/);
  });
});
