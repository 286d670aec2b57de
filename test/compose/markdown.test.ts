import { expect, test } from "vitest";
import { refusal, tsv } from "../support/book.ts";
import { dump } from "../support/pages.ts";
import { bodyOf, find, setBook, setSection } from "../support/set.ts";

const textOf = async (markdown, files) => (await setSection(markdown, files)).map(bodyOf).join(" ");

test.each([
  ["3) tre\n7) sju", "3) tre 7) sju"],
  ["1. oktober 1919", "1. oktober 1919"],
  ["\tIndrag *här*", "Indrag här"],
  ["Enligt § 34:3 vid 10:1000, n:r 4", "Enligt § 34:3 vid 10:1000, n:r 4"],
  ["[a]: b", "[a]: b"],
  ["~ett~ <okänd> två", "~ett~ <okänd> två"],
  ["Text\n\n[^x]: Utan hänvisning.", "Text Utan hänvisning."],
  ["| a | b |\n|---|---|\n| 1 | 2 | 3 |", "a b 1 2 3"],
])("%j is set as it was typed", async (markdown, expected) => {
  expect(await textOf(markdown)).toBe(expected);
});

test("a rule under a line does not make it a heading", async () => {
  const [page] = await setSection("Rad\n---");
  expect(find(page, "Rad").tag.role).toBe("P");
});

test("cells and the book's facts stay text", async () => {
  const files = {
    "book.yaml": 'format: 1\ntitle: "*d* <b>{{x}}"\nyear: 19\nstyle: "1962"\nsections: [{ id: text }]',
    "tables/t.tsv": tsv("*a*", "**b** {{title}} <i>c</i> {a}"),
  };
  expect(await textOf('{{title}} {{year}}{{year}}\n\n{{table "t"}}', files)).toMatch(
    /^\*d\* <b>\{\{x\}\} 19 ?19 \*a\* \*\*b\*\* \{\{title\}\} <i>c<\/ ?i> \{a\}$/,
  );
});

test("a typed ditto mark stands under the word that it repeats", async () => {
  const [page] = await setSection("Lastad godsvagn tio\n\nTom » fem");
  const [word, mark] = [find(page, "godsvagn"), find(page, "»")];
  expect(mark.x).toBeGreaterThan(word.x);
  expect(mark.x + mark.width).toBeLessThan(word.x + word.width);
});

test("a cover needs no fact but the title", async () => {
  for (const style of ["1919", "1931-1940", "1962"]) {
    const [cover] = await setBook({
      "book.yaml": `format: 1\ntitle: Sommarboken\nstyle: "${style}"\nsections: [{ id: c, template: cover }]`,
    });
    expect(bodyOf(cover)).toContain("Sommarboken");
  }
});

test("an endless chain of footnotes is refused", async () => {
  const chain = Array.from({ length: 3000 }, (_, index) => `[^${index}]: a[^${index + 1}]`).join("\n\n");
  expect(await refusal(() => setSection(`Text[^0]\n\n${chain}`))).toMatchObject([{ rule: "limit" }]);
});

test("a section is set alike whether or not Handlebars compiles it", async () => {
  const section = "Ett \\{{två}} {{fraction 1 2}}\n{{#set bold=true}}\nTre\n\n{{space 2}}Fyra{{/set}} fem";
  const [plain, compiled] = await Promise.all(
    [section, `${section}{{#if year}}{{/if}}`].map((markdown) => setSection(markdown)),
  );
  expect(bodyOf(plain[0])).toBe("Ett {{två}} 1 2 Tre Fyra fem");
  expect(dump(compiled[0])).toBe(dump(plain[0]));
});
