import { expect, test } from "vitest";
import { refusal, tsv } from "../support/book.ts";
import { dump, flawsOf, wordsOf } from "../support/pages.ts";
import { bodyOf, bookYaml, find, paragraphs, prose, setBook, setSection } from "../support/set.ts";

const labels = (pages) => pages.map(({ label }) => label);

test("a page of mixed copy is laid out as recorded", async () => {
  const [page] = await setSection(
    `## Möten\n\n3) Med **två** lok tas {{fraction 4 5}} av *vikten*,[^n] ${prose(22)}\n\n{{table "t"}}\n\n[^n]: Högst 3 kg/cm².`,
    {
      "style.yaml": "size: 10\ntable: { size: 9 }",
      "tables/t.tsv": tsv("plats|km|sth", "Åby|0|40", "Ekdala|12,5|40"),
      "tables/t.yaml": `columns: { plats: name, km: number, sth: speed }
print:
  columns:
    - { label: Plats, cell: "{plats}", leaders: true }
    - { label: [Läge, Km], cell: "{km}" }
    - { label: [Läge, Sth], turned: true, cell: "{sth}", ditto: cell }`,
    },
  );
  await expect(dump(page)).toMatchFileSnapshot("dumps/mixed-copy.txt");
});

test("justified lines end at the margin", async () => {
  const [page] = await setSection(prose(120));
  const ends = new Map(
    wordsOf(page)
      .filter(({ place }) => place)
      .map(({ x, y, width }) => [y, x + width]),
  );
  expect(ends.size).toBeGreaterThan(8);
  for (const end of [...ends.values()].slice(0, -1)) expect(end).toBeCloseTo(page.area.x + page.area.width, 3);
});

test("no page starts or ends with one line of a paragraph, or ends with a heading", async () => {
  const pages = await setSection(
    Array.from({ length: 70 }, (_, index) => `### Rubrik\n\n${prose(30 + ((index * 13) % 50), index)}`).join("\n\n"),
  );
  expect(pages.length).toBeGreaterThan(8);
  for (const page of pages) {
    const words = wordsOf(page).filter(({ place }) => place);
    expect(words.at(-1).text).not.toBe("Rubrik");
    for (const { tag, text } of [words[0], words.at(-1)]) {
      const lines = new Set(words.filter((word) => word.tag === tag).map(({ y }) => y));
      if (text !== "Rubrik") expect(lines.size).toBeGreaterThan(1);
    }
    expect(flawsOf(page)).toEqual([]);
  }
});

test("a footnote stands at the foot of the page that refers to it", async () => {
  const pages = await setSection(`${paragraphs(10)}\n\nHänvisning[^a]\n\n${paragraphs(10)}\n\n[^a]: Fotnoten.`);
  const page = pages.find((candidate) => find(candidate, "Hänvisning"));
  const lowest = Math.max(...wordsOf(page).map(({ y }) => y));
  expect(find(page, "Fotnoten.").y).toBe(lowest);
  expect(flawsOf(page)).toEqual([]);
});

test("sections start on their pages, share a page, and the numbers jump where copy ends early", async () => {
  const pages = await setBook({
    "book.yaml": bookYaml(
      "{ id: text, pages: 4-7 }",
      "{ id: b, pages: 60 }",
      "{ id: c, pages: 60 }",
      "{ id: d, pages: 60 a }",
      "{ id: e }",
    ),
    ...Object.fromEntries([..."bcde"].map((id) => [`sections/${id}.md`, `Del ${id}.`])),
  });
  expect(pages.map((page) => [page.label, bodyOf(page)])).toEqual([
    ["4", "Provtext."],
    ["60", "Del b. Del c."],
    ["60 a", "Del d."],
    ["60 b", "Del e."],
  ]);
});

test("copy is set tighter to keep its pages, and reported when that is not enough", async () => {
  const pinned = (count) =>
    setBook({ "book.yaml": bookYaml("{ id: text, pages: 4 }"), "sections/text.md": paragraphs(count) });
  const free = await setSection(paragraphs(7));
  const fitted = await pinned(7);
  expect([free.length, fitted.length]).toEqual([2, 1]);
  expect(wordsOf(fitted[0])[0].size).toBeLessThan(wordsOf(free[0])[0].size);
  expect(await refusal(() => pinned(16))).toMatchObject([
    { rule: "does-not-fit", place: { line: 5 }, expected: "an end on page 4" },
  ]);
});

test("a spread gets a blank page before it when it would not face", async () => {
  const spread = '{{page 6 side="left"}}\n\nVänster\n\n{{page 7}}\n\nHöger';
  expect(labels(await setSection(`Ett\n\n${spread}`))).toEqual(["1", "6", "7"]);
  expect(labels(await setSection(`Ett\n\n{{page}}\n\nTvå\n\n${spread}`))).toEqual(["1", "2", " ", "6", "7"]);
});

test("the contents and page references give the pages where sections really stand", async () => {
  const pages = await setBook({
    "book.yaml": bookYaml("{ id: list, template: contents }", "{ id: text, title: Lång }", "{ id: b, title: Kort }"),
    "sections/text.md": `Se sidan {{page-of "b"}}.\n\n${paragraphs(9)}`,
    "sections/b.md": "Slut.",
  });
  expect(labels(pages)).toEqual(["1", "2", "3", "4"]);
  expect(bodyOf(pages[0])).toMatch(/Lång 2—3 Kort 4$/);
  expect(bodyOf(pages[1])).toMatch(/^Se sidan 4 ?\./);
});

test("a character that the face lacks is borrowed, and one that no font has is an error on its line", async () => {
  const [page] = await setSection("Upp ☎");
  expect(find(page, "☎").face).not.toBe(find(page, "Upp").face);
  expect(await refusal(() => setSection("Ett\n\n{{space 1}}\n\nTvå 鉄"))).toMatchObject([
    { rule: "missing-glyph", found: "鉄", place: { line: 5 } },
  ]);
});

test.each(["RUN", "# RUN", "Före <sp>RUN</sp>"])("a run wider than the line is cut, in %s", async (markdown) => {
  const run = "abcdefgh12".repeat(15);
  const [page] = await setSection(markdown.replace("RUN", run));
  expect(flawsOf(page)).toEqual([]);
  expect(bodyOf(page).replaceAll(" ", "")).toContain(run);
});

test("a word that cannot fit its measure is reported, not overprinted", async () => {
  expect(await refusal(() => setSection("{{#set left=30 size=8}}Lok{{/set}}"))).toMatchObject([
    { rule: "does-not-fit", found: "Lok" },
  ]);
});

test("a page that must be a right-hand one gets an odd number", async () => {
  expect(labels(await setSection('Ett\n\n{{page side="right"}}\n\nTre'))).toEqual(["1", " ", "3"]);
});
