import { expect, test } from "vitest";
import { composeContext } from "../../src/compose/context.ts";
import { valueInlines } from "../../src/compose/figures.ts";
import { plainText } from "../../src/compose/rich-text.ts";
import { composeTable } from "../../src/compose/table/table.ts";
import { loadBook, refusal, tsv } from "../support/book.ts";
import { setSection } from "../support/set.ts";

const show = (content) =>
  content.map((inline) => (inline.kind === "ditto" ? inline.mark : plainText([inline]))).join("");
const span = ({ columns = 1, rows = 1 }) => (columns * rows > 1 ? `<${columns}×${rows}>` : "");
const lines = (rows) =>
  rows.map(({ cells }) => cells.map((cell) => show(cell.repeated ?? cell.content) + span(cell)).join("|"));

async function printed(name, rows, yaml) {
  const edition = await loadBook({ [`tables/${name}.tsv`]: tsv(...rows), [`tables/${name}.yaml`]: yaml });
  const table = composeTable(composeContext(edition), edition.tables[0]);
  return { header: lines(table.header), rows: lines(table.rows) };
}

test("labels that begin alike are joined, and a band runs under them", async () => {
  const { header } = await printed(
    "t",
    ["r|10|15", "4|1|2"],
    'print: {columns: [{label: Tal}, {each: ["10", "15"], label: [Kraft, "{column}"], band: Vikt}]}',
  );
  expect(header).toEqual(["Tal<1×3>|Kraft<2×1>", "10|15", "Vikt<2×1>"]);
});

test("the first pattern with its values is set, without its empty optional parts", async () => {
  const { rows } = await printed(
    "t",
    ["a|b|c", "1|2|kurva", "1|2|", "||bro", "—||"],
    'print: {columns: [{cell: ["{a}—{b}[ ({c})]", "{c}", "{a} km"]}]}',
  );
  expect(rows).toEqual(["1—2 (kurva)", "1—2", "bro", "—"]);
});

test("dittos are put back word by word, and not after a heading or in a full row", async () => {
  const data = ["linje|sträcka", "A|Åby—Ek norra", "A|Åby—Ek södra", "A|Åby—Ö södra", "B|Åby—Ö södra"];
  const yaml =
    'print: {groups: [{by: linje, heading: "Linje {linje}"}], rows: [{where: {"#": 3}, full: true}], columns: [{cell: "{sträcka}", ditto: words}]}';
  expect((await printed("t", data, yaml)).rows).toEqual([
    "Linje A",
    "Åby—Ek norra",
    "»—» södra",
    "Åby—Ö södra",
    "Linje B",
    "Åby—Ö södra",
  ]);
});

test("stretches are listed as places, in blocks side by side", async () => {
  const data = ["from|to|fall-out", "Åby|Ek|10", "Ek|Ö|12,5", "Ek|Näs|4"];
  const yaml = 'print: {blocks: 2, closing: {from: to}, columns: [{cell: "{from}"}, {cell: "{fall-out}"}]}';
  expect((await printed("gradients", data, yaml)).rows).toEqual(["Åby|10|Ek|4", "Ek|12,5|Näs|", "Ö|||"]);
});

test("both directions are paired on one row for each place", async () => {
  const data = ["line|direction|from|E", "L|Ut|Åby|100", "L|Ut|Ek|200", "M|Ut|Näs|500", "L|Hem|Ö|300", "L|Hem|Ek|400"];
  const yaml =
    'print: {pair: {by: direction, on: [line, from]}, columns: [{cell: "{E@Ut}"}, {cell: "{from}"}, {cell: "{E@Hem}"}]}';
  expect((await printed("wagon-weights", data, yaml)).rows).toEqual(["100|Åby|", "200|Ek|400", "|Ö|300", "500|Näs|"]);
});

test("cells are merged down and spanned across", async () => {
  const yaml =
    'print: {rows: [{where: {a: z}, cells: {1: {span: 2}}}], columns: [{cell: "{a}"}, {cell: "{b}", merge: b}]}';
  expect((await printed("t", ["a|b", "x|1", "y|1", "w|2", "z|3"], yaml)).rows).toEqual([
    "x|1<1×2>",
    "y",
    "w|2",
    "z<2×1>",
  ]);
});

test.each([
  ["km", "191.12", undefined, "191,120"],
  ["km", "2 + 60", undefined, "2+60"],
  ["km", "2+60", "0.000", "2.060"],
  ["number", "6.0", undefined, "6,0"],
  ["number", "1190", "1,000", "1,190"],
  ["number", "12", "0.0", "12.0"],
  ["tons", "1 200", undefined, "1200"],
  ["gradient", "12.5", "0: 1000", "12,5: 1000"],
  ["gradient", "0", "1: 1000", "0"],
  ["speed", "*90", undefined, "*90"],
  ["time", "06:05:00", "h,mm", "6,05"],
])("a %s typed %s in the format %s prints as %s", (type, typed, format, expected) => {
  expect(plainText(valueInlines(type, typed, format, ","))).toBe(expected);
});

test("raised minutes are underlined from six in the evening to 5.59", () => {
  const set = (time) => valueInlines("time", time, "h^mm", ",").filter(({ text }) => text);
  expect(set("18.00")).toMatchObject([{ text: "6" }, { text: "00", shift: "raised", underline: true }]);
  expect(["5.59", "6.00", "17.59"].map((time) => set(time)[1].underline)).toEqual([true, false, false]);
});

test("a value that no pattern prints is reported on its line", async () => {
  const files = { "tables/t.tsv": tsv("a|b", "1|2", "3|"), "tables/t.yaml": 'print: {columns: [{cell: "{a} {b}"}]}' };
  expect(await refusal(() => setSection('{{table "t"}}', files))).toMatchObject([
    { rule: "unprinted-value", found: "3", place: { line: 3 } },
  ]);
});
