import { typeset } from "../../src/typeset.ts";
import { loadBook } from "./book.ts";
import { textOf } from "./pages.ts";

/** The pages of a small book, without its colophon. */
export async function setBook(files, options = {}) {
  return typeset(await loadBook(files), options).pages.filter(({ label }) => label !== "Kolofon");
}

export const setSection = (markdown, files = {}) => setBook({ "sections/text.md": markdown, ...files });

/** A page's text without its number. */
export const bodyOf = (page) => textOf({ items: page.items.filter((item) => item.place) });

export const find = (page, text) => page.items.find((item) => item.kind === "text" && item.text === text);

export const bookYaml = (...sections) =>
  `format: 1\ntitle: Prov\nstyle: 1931-1940\nsections:\n${sections.map((section) => `  - ${section}\n`).join("")}`;

const WORDS =
  "vid mötet väntar godståget på sidospåret tills stationsföreståndaren har undersökt växlarna och lämnat besked om avgången".split(
    " ",
  );

/** So many words of filler. */
export const prose = (count, from = 0) =>
  `${Array.from({ length: count }, (_, index) => WORDS[(from + index * 7) % WORDS.length]).join(" ")}.`;

export const paragraphs = (count, words = 60) =>
  Array.from({ length: count }, (_, index) => prose(words + (index % 5) * 9, index)).join("\n\n");
