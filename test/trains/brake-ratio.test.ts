import { expect, test } from "vitest";
import { brakeRatiosOf } from "../../src/trains/brake-ratio.ts";
import { timetableOf } from "../../src/trains/read.ts";
import { faultsIn, railway } from "./railway.ts";

const TABLES = {
  "brake-ratios": ["gradient|15|40|60", "0|4|5|15", "10|8|13|26", "20|18|24|"],
  gradients: ["from|to|fall-out|fall-home", "Alm|Berg|0|8", "B|D|10|0", "Cedervik|Ek|0|20"],
  "line-speeds": ["line|speed", "Cedervik—Ek|40"],
};

const ratiosIn = (edition) => timetableOf(edition).trains.map((train) => brakeRatiosOf(edition, train));

test("each direction has its own falls, and the line's speed holds where it is lower than the train's", async () => {
  const trains = [
    { train: 1, speed: 55, way: "A 8.00, E 9.00" },
    { train: 2, speed: 55, way: "E 10.00, A 11.00" },
  ];
  expect(ratiosIn(await railway(trains, TABLES))).toEqual([
    { onward: [15, 26, 26, 5, undefined], ruling: 26 },
    { onward: [24, 15, 15, 26, undefined], ruling: 26 },
  ]);
});

test("a rise counts where the style says so", async () => {
  const trains = [{ train: 1, speed: 40, way: "C 8.00, E 8.30" }];
  const edition = await railway(trains, TABLES, { "trains.yaml": "brake-on-rise: true\n" });
  expect(ratiosIn(edition)[0].ruling).toBe(18);
});

test("a brake group can have a table of its own", async () => {
  const trains = ["G", "P"].map((group, index) => ({
    train: index + 1,
    speed: 40,
    "brake-group": group,
    way: "A 8.00, B 8.30",
  }));
  const edition = await railway(trains, { ...TABLES, "brake-ratios-g": ["gradient|40", "0|9"] });
  expect(ratiosIn(edition).map(({ ruling }) => ruling)).toEqual([9, 5]);
});

test.each([
  ["a speed beyond the table", 70, TABLES],
  ["a section without a gradient", 40, { ...TABLES, gradients: ["from|to|fall-out", "Alm|Berg|0"] }],
  ["a lost gradient", 40, { ...TABLES, gradients: ["from|to|fall-out", "Alm|Berg|0", "B|D|:lost:"] }],
])("%s gives a finding and no ratio", async (_, speed, tables) => {
  const edition = await railway([{ train: 1, speed, way: "A 8.00, D 9.00" }], tables);
  expect([ratiosIn(edition)[0].ruling, faultsIn(edition)]).toEqual([undefined, ["train-brake-ratio trains:2 speed"]]);
});

test("a stated ratio is a witness", async () => {
  const stating = (ratio, onward) =>
    railway([{ train: 1, speed: 60, ratio, way: `A 8.00, B 8.20 ratio=${onward}, C 8.40` }], TABLES);
  expect(faultsIn(await stating(26, 26))).toEqual([]);
  expect(faultsIn(await stating(15, 13))).toEqual([
    "train-brake-ratio trains:2 ratio",
    "train-brake-ratio train-times:3 ratio",
  ]);
});
