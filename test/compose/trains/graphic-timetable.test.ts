import { expect, test } from "vitest";
import { compose } from "../../../src/compose/compose.ts";
import { plainText } from "../../../src/compose/rich-text.ts";
import { collide, outlineOf } from "../../../src/compose/trains/graphic/space.ts";
import { formatTime } from "../../../src/edition/values.ts";
import { typeset } from "../../../src/typeset.ts";
import { refusal } from "../../support/book.ts";
import { flawsOf, wordsOf } from "../../support/pages.ts";
import { railway } from "../../trains/railway.ts";

const drawn = (trains, args = "", others = {}) =>
  railway(trains, others, { "sections/text.md": `{{graphic-timetable ${args}}}\n` });
const figuresOf = (edition) => compose(edition).sections[0].blocks[0].blocks;
const labelsOf = ({ shapes }) => shapes.filter(({ kind }) => kind === "label").map(({ content }) => plainText(content));

test("a train over midnight is one line, and a branch train is on both its lines", async () => {
  const figures = figuresOf(
    await drawn([{ train: 7, traction: "railbus", days: "lördagar", way: "A 23.40, C 0.13, E 0.31" }]),
  );
  expect(figures.map(({ description }) => description)).toEqual([
    "Grafisk tidtabell Alm—Dal, kl. 23—1",
    "Grafisk tidtabell Cedervik—Ek, kl. 0—1",
  ]);
  expect(labelsOf(figures[0])).toEqual(expect.arrayContaining(["7\u202fY L", "40", "13"]));
  expect(labelsOf(figures[1])).toEqual(expect.arrayContaining(["7\u202fY L", "13", "31"]));
});

test("from 0 to 24, such a train is on the last page and on the first", async () => {
  const figures = figuresOf(await drawn([{ train: 77, way: "A 23.30, D 0.30" }], "from=0 to=24 hours=8"));
  expect(figures.map((figure) => labelsOf(figure).includes("77"))).toEqual([true, false, true]);
});

test.each([
  ["express", "public", { weight: 1.5, pieces: 1 }],
  ["passenger", "extra", { weight: 0.9, pieces: 1, dash: [3, 1.8] }],
  ["goods", "unadvertised", { weight: 0.45, pieces: 3 }],
  ["mixed", "early", { weight: 0.45, pieces: 9 }],
])("the line of an %s train that is %s", async (kind, service, expected) => {
  const [{ shapes }] = figuresOf(await drawn([{ train: 1, kind, service, way: "A 8.00, C 8.40" }]));
  const { weight, dash, d } = shapes.find((shape) => shape.weight === expected.weight);
  expect({ weight, dash, pieces: d.match(/M/g).length }).toEqual(expected);
});

test.each([
  ["B 8.00 meets=2k, C 8.20", "C 8.05, B 8.25", -1],
  ["B 8.00, C 8.20", "C 8.05 meets=1k, B 8.25", 1],
])("an arrow points to where a meet is laid: %s", async (out, home, way) => {
  const [{ shapes }] = figuresOf(
    await drawn([
      { train: 1, way: out },
      { train: 2, way: home },
    ]),
  );
  const [, from, , to] = shapes.find(({ weight }) => weight === 0.5).d.match(/[\d.]+/g);
  expect(Math.sign(to - from)).toBe(way);
});

test("on a crowded page no labels collide, and the page says how many had no room", async () => {
  const trains = Array.from({ length: 120 }, (_, index) => {
    const places = index % 2 ? ["D", "C", "H", "B", "A"] : ["A", "B", "H", "C", "D"];
    const way = places.map((place, call) => `${place} ${formatTime(360 + index * 3 + call * (9 + (index % 5)))}`);
    return { train: 1001 + index, way: way.join(", ") };
  });
  const edition = await drawn(trains, "from=6 to=13");
  const [page] = typeset(edition).pages;
  const patches = wordsOf(page).map(({ x, y, width, size, angle: degrees, text }) => {
    const angle = (degrees * Math.PI) / 180;
    const [along, up] = [width / 2, 0.33 * size];
    const centre = {
      x: x + along * Math.cos(angle) + up * Math.sin(angle),
      y: y + along * Math.sin(angle) - up * Math.cos(angle),
    };
    return outlineOf({ ...centre, width: width - 0.1, height: 0.72 * size, angle, text });
  });
  expect(patches.length).toBeGreaterThan(250);
  expect(patches.filter((patch, index) => patches.slice(0, index).some((other) => collide(patch, other)))).toEqual([]);
  expect(flawsOf(page)).toEqual([]);
  expect(labelsOf(figuresOf(edition)[0]).at(-1)).toMatch(/inte har fått plats: \d+$/);
});

test("slanted rectangles collide only where they overlap", () => {
  const bar = (x, angle) => outlineOf({ x, y: 0, width: 20, height: 2, angle });
  expect([collide(bar(0, 1), bar(4, 1)), collide(bar(0, 1), bar(4, -1)), collide(bar(0, 1), bar(2, 1))]).toEqual([
    false,
    true,
    true,
  ]);
});

test("a line of many close places goes on over several pages, with every name clear", async () => {
  const name = (index) => `X${"abcdefghi"[Math.floor(index / 9)]}${"abcdefghi"[index % 9]}`;
  const line = ["place|signature|km", ...Array.from({ length: 50 }, (_, n) => `${name(n)}|${name(n)}|${n ** 2}+000`)];
  const edition = await drawn([{ train: 1, way: `${name(0)} 8.00, ${name(49)} 11.00` }], "", { "train-line": line });
  expect(
    new Set(
      figuresOf(edition)
        .flatMap(labelsOf)
        .filter((label) => label.startsWith("X")),
    ).size,
  ).toBe(50);
  expect(typeset(edition).pages.flatMap(flawsOf)).toEqual([]);
});

test("an unknown line is refused", async () => {
  const edition = await drawn([{ train: 1, way: "A 8.00, B 8.20" }], 'line="Alm—Dahl"');
  expect(await refusal(() => compose(edition))).toMatchObject([
    { rule: "unknown-line", hint: 'Did you mean "Alm—Dal"?' },
  ]);
});
