import { expect, test } from "vitest";
import { compose } from "../../../src/compose/compose.ts";
import { plainText } from "../../../src/compose/rich-text.ts";
import { refusal } from "../../support/book.ts";
import { flawsOf, textOf } from "../../support/pages.ts";
import { setSection } from "../../support/set.ts";
import { filesFor, LINE, railway } from "../../trains/railway.ts";

const STYLES = ["1919", "1931-1940", "1962"];
const inStyle = (style) => ({ "book.yaml": `format: 1\ntitle: Prov\nstyle: ${style}\nsections:\n  - { id: text }\n` });

async function tablesIn(style, trains, others = {}, files = {}) {
  const edition = await railway(trains, others, { ...inStyle(style), "sections/text.md": "{{trains}}\n", ...files });
  return compose(edition).sections[0].blocks.filter(({ kind }) => kind === "table");
}

const rowsOf = ({ rows }) =>
  rows.map(({ cells }) => cells.map(({ content }) => plainText(content).replace(/\s/g, " ")).join("|"));

test("a page has the columns of its era, with 24.00 on arrival and 0.00 on departure", async () => {
  const way =
    "A 23.45 track=2 exit=:semaphore-1:, B 0.00-24.00 marks=s note=Vatten., H 0.08 stop=(a), C 0.20 stop=unattended";
  const [table] = await tablesIn("1962", [{ train: 1, ratio: 20, way }]);
  expect(rowsOf(table)).toEqual([
    "Alm|||2||23.45|semafor, en vinge||20",
    "Berg A)||||s 24.00|0.00|||",
    "Hult||||a i ring|0.08|||",
    "Cedervik||||fylld cirkel 0.20||||",
    "A) Vatten.",
  ]);
});

test("1919 has raised minutes, underlined from six in the evening", async () => {
  const [{ rows }] = await tablesIn("1919", [{ train: 1, way: "A 17.59, B 18.20" }]);
  expect(rows[0].cells[8].content).toMatchObject([{ text: "5" }, { text: "59", shift: "raised", underline: false }]);
  expect(rows[1].cells[6].content).toMatchObject([{ text: "6" }, { text: "20", shift: "raised", underline: true }]);
});

test("the return direction has its km posts, distances and track line in its own order", async () => {
  const columns =
    "columns:\n  - { shows: km, width: 3 }\n  - { shows: distance, width: 3 }\n  - { shows: line, width: 1 }\n";
  const line = { "train-line": LINE.with(1, `${LINE[1]}double`) };
  const [table] = await tablesIn("1962", [{ train: 2, way: "E 8.00, A 9.00" }], line, { "trains.yaml": columns });
  expect(rowsOf(table)).toEqual(["4,0||", "12,0|8,0|", "15,0|5,0|", "10,0|5,0|", "0,0|10,0|"]);
  expect(table.rows.map(({ cells }) => cells[2].strokes)).toEqual([1, 1, 1, 2, 2]);
});

test("a book can drop repeated hours and the halts that a train passes", async () => {
  const own =
    "repeat-hours: false\npassed: stations\ncolumns:\n  - { shows: arrival, width: 3 }\n  - { shows: departure, width: 3 }\n";
  const [table] = await tablesIn(
    "1962",
    [{ train: 1, way: "A 8.30, B 8.45-8.47, C 9.02, D 9.20" }],
    {},
    { "trains.yaml": own },
  );
  expect(rowsOf(table)).toEqual(["|8.30", "45|47", "|9.02", "9.20|"]);
});

test.each([
  ["", "2", []],
  ["sön- och helgdagar", "2 †", []],
  ["O", "2A)", ["A) Tåg 2 från Cedervik: O."]],
])("a train that runs %j is met as %s", async (days, cell, notes) => {
  const trains = [
    { train: 1, way: "A 8.00, B 8.15-8.20, C 8.35" },
    { train: 2, days, way: "C 8.02, B 8.17, A 8.30" },
  ];
  const rows = rowsOf((await tablesIn("1962", trains))[0]);
  expect([rows[1].split("|")[7], rows.slice(4)]).toEqual([cell, notes]);
});

test("a train met after its midnight gets a note, since a sign would name the wrong day", async () => {
  const trains = [
    { train: 1, way: "A 0.00, B 0.15-0.20, C 0.35" },
    { train: 2, days: "Soh", way: "C 23.55, B 0.17, A 0.30" },
  ];
  expect(rowsOf((await tablesIn("1962", trains))[0]).at(-1)).toBe("A) Tåg 2 från Cedervik: Soh.");
});

test.each(STYLES)("%s: odd and even trains stand apart in number order, and short ones share a page", async (style) => {
  const trains = [101, 10, 9, 2].map((train, index) => ({ train, way: `A ${index + 1}.00, B ${index + 1}.20` }));
  const pages = await setSection("{{trains}}", { ...filesFor(trains), ...inStyle(style) });
  const numbers = (page) => [...textOf(page).matchAll(/Persontåg\s(?:n:r\s)?(\d+)/g)].map(([, number]) => number);
  expect(pages.map(numbers)).toEqual([
    ["9", "101"],
    ["2", "10"],
  ]);
});

test.each(STYLES)("%s: a long train goes on under its heading", async (style) => {
  const signature = (index) => `X${"abcdefghi"[Math.floor(index / 9)]}${"abcdefghi"[index % 9]}`;
  const line = ["place|signature|km", ...Array.from({ length: 70 }, (_, n) => `${signature(n)}|${signature(n)}|${n}`)];
  const files = filesFor([{ train: 7, way: `${signature(0)} 8.00, ${signature(69)} 11.00` }], { "train-line": line });
  const pages = await setSection("{{trains}}", { ...files, ...inStyle(style) });
  expect(pages.map((page) => [/Persontåg/.test(textOf(page)), /forts/i.test(textOf(page))])).toEqual([
    [true, false],
    ...Array(Math.max(1, pages.length - 1)).fill([true, true]),
  ]);
  expect(pages.flatMap(flawsOf)).toEqual([]);
});

test("a user's text stays text", async () => {
  const [table] = await tablesIn("1962", [{ train: 1, title: "*{days}*<b>", note: "[**x**]", way: "A 8.00, B 8.20" }]);
  expect(plainText(table.header[0].cells[0].content)).toContain("*{days}*<b>");
  expect(rowsOf(table).at(-1)).toBe("[**x**]");
});

test("a book without trains is told what it lacks", async () => {
  expect(await refusal(() => setSection("Text.\n\n{{trains}}"))).toMatchObject([
    { rule: "no-trains", place: { line: 3 } },
  ]);
});

test("trains with faults can still be set, for a draft", async () => {
  const trains = [
    { train: 1, days: "ibland", way: "Q 8.00" },
    { train: 3, way: "A 9.00, A 8.00, Q 7.00, D -" },
  ];
  const pages = await setSection("{{trains}}\n\n{{graphic-timetable}}", filesFor(trains));
  expect(textOf(pages[0])).toMatch(/Persontåg\s1.*Ibland.*Persontåg\s3/);
});

test("a lost time is shown as lost, and a time keeps its footnote mark", async () => {
  const [table] = await tablesIn("1962", [{ train: 1, way: "A 8.00*, B :lost:, C 8.40" }]);
  expect(rowsOf(table).map((row) => row.split("|")[5])).toEqual(["8.00 *", "förlorat", "", ""]);
});

test("the ring for a stop without traffic stands before the minutes", async () => {
  const [table] = await tablesIn("1962", [{ train: 1, way: "A 8.00, B 8.15-8.20 stop=o, C 8.40" }]);
  expect(rowsOf(table)[1]).toBe("Berg||||8.ofylld cirkel15|8.20|||");
});
