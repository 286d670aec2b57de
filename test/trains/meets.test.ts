import { expect, test } from "vitest";
import { timetableOf } from "../../src/trains/read.ts";
import { faultsIn, LINE, meetsIn, railway } from "./railway.ts";

const callsOf = (edition) => timetableOf(edition).trains[0].calls.map(({ site, from }) => `${site.signature} ${from}`);

test("a train that passes midnight goes on counting, and places between its rows are filled in", async () => {
  const edition = await railway([{ train: 1, way: "A 23.45, B 24.00-0.00, C 0.20" }]);
  expect(callsOf(edition)).toEqual(["A 1425", "B 1440", "H 1450", "C 1460"]);
  expect(faultsIn(edition)).toEqual([]);
});

test("a train that stands ready before midnight runs on the day when it leaves", async () => {
  expect(callsOf(await railway([{ train: 1, way: "A 23.50-0.05, B 0.20" }]))).toEqual(["A -10", "B 20"]);
});

test.each([
  ["L", "Sönd", ["1 meets 2 at B", "2 meets 1 at B"]],
  ["L", "L", []],
])("across midnight, a train that starts %s and one that starts %s", async (evening, night, meets) => {
  const edition = await railway([
    { train: 1, days: evening, way: "A 23.40, B 23.55-0.20, C 0.35" },
    { train: 2, days: night, way: "C 0.02, B 0.17, A 0.30" },
  ]);
  expect(meetsIn(edition)).toEqual(meets);
});

test("trains that never run on the same day neither meet nor conflict", async () => {
  const edition = await railway([
    { train: 1, days: "V", way: "A 8.00, B 8.15-8.20, C 8.35" },
    { train: 2, days: "Soh", way: "C 8.02, B 8.17, A 8.30" },
    { train: 3, days: "Soh", way: "C 8.40, D 8.55" },
    { train: 4, days: "V", way: "D 8.40, C 8.55" },
  ]);
  expect([meetsIn(edition), faultsIn(edition)]).toEqual([[], []]);
});

test("days of the book's own naming decide who meets", async () => {
  const days = ["name|days", "Röd tidtabell|2027-06-12, 2027-06-19", "Blå|2027-06-13", "Alla|Röd tidtabell, Blå"];
  const back = (train, name) => ({ train, days: name, way: "C 8.02, B 8.17, A 8.30" });
  const trains = [
    { train: 1, days: "Alla utom L", way: "A 8.00, B 8.15-8.20, C 8.35" },
    back(2, "röd tidtabell"),
    back(4, "Blå"),
  ];
  const edition = await railway(trains, { "train-days": days });
  expect([meetsIn(edition), faultsIn(edition)]).toEqual([["1 meets 4 at B", "4 meets 1 at B"], []]);
});

test("a train that visits a place twice has its own meets at each visit", async () => {
  const edition = await railway([
    { train: 1, way: "A 8.00, B 8.15-8.20 meets=2, C 8.35-9.00, B 9.15-9.20 meets=3, A 9.35" },
    { train: 2, way: "C 8.02, B 8.17, A 8.30" },
    { train: 3, way: "A 9.02, B 9.17, C 9.30" },
  ]);
  expect(meetsIn(edition)).toEqual(["1 meets 2 at B", "1 meets 3 at B", "2 meets 1 at B", "3 meets 1 at B"]);
  expect(faultsIn(edition)).toEqual([]);
});

test("a train that starts or ends mid-line meets those that it waits for, or that wait for it", async () => {
  const edition = await railway([
    { train: 1, way: "A 8.00, B 8.15, C 8.30, D 8.45" },
    { train: 2, way: "B 8.18, A 8.33" },
    { train: 4, way: "D 8.10, C 8.25" },
    { train: 3, way: "C 8.50, D 9.05" },
    { train: 6, way: "B 9.00, A 9.15" },
  ]);
  expect(meetsIn(edition)).toEqual(["1 meets 2 at B", "1 meets 4 at C", "2 meets 1 at B", "4 meets 1 at C"]);
  expect(faultsIn(edition)).toEqual([]);
});

test("a train onto a branch takes the branch's km posts, and meets only trains on its own way", async () => {
  const edition = await railway([
    { train: 1, way: "B 8.00, E 8.36" },
    { train: 2, way: "D 8.00, C 8.15-8.25, B 8.40" },
    { train: 3, way: "C 8.16-8.22, D 8.40" },
  ]);
  expect(callsOf(edition)).toEqual(["B 480", "H 490", "C 500", "E 516"]);
  expect(meetsIn(edition)).toEqual(["1 meets 2 at C", "2 meets 1 at C", "2 meets 3 at C", "3 meets 2 at C"]);
});

test("an overtaking needs the order to change", async () => {
  const slow = { train: 1, way: "A 8.00, B 8.20-8.50, C 9.10" };
  expect(meetsIn(await railway([slow, { train: 3, way: "A 8.22, B 8.32, C 8.42" }]))).toEqual([
    "1 overtaken 3 at B",
    "3 overtakes 1 at B",
  ]);
  expect(meetsIn(await railway([slow, { train: 3, way: "A 8.22, B 8.32-9.12, C 9.22" }]))).toEqual([]);
});

test("on double track trains pass each other without a meet or a conflict", async () => {
  const double = LINE.map((row, index) => (index > 0 ? `${row}double` : row));
  const trains = [
    { train: 1, way: "A 8.00, B 8.15-8.20, C 8.35, D 8.50" },
    { train: 2, way: "C 8.02, B 8.17, A 8.30" },
    { train: 4, way: "D 8.30, C 8.45" },
  ];
  const edition = await railway(trains, { "train-line": double });
  expect([meetsIn(edition), faultsIn(edition)]).toEqual([[], []]);
});

test.each([
  ["B 8.00 meets=2k, C 8.20", "C 8.00, B 8.20"],
  ["B 8.00, C 8.20", "C 8.00, B 8.20 meets=1_u"],
])("a meet that the source lays at a station holds one train there: %s", async (out, home) => {
  const edition = await railway([
    { train: 1, service: "extra", way: out },
    { train: 2, way: home },
  ]);
  expect([meetsIn(edition), faultsIn(edition)]).toEqual([["1 meets 2 at B own", "2 meets 1 at B other"], []]);
});

test("a train's number is read however a spreadsheet spelled it, and holds for the empty cells under it", async () => {
  const times = ["train|signature|arrival|departure", "91.0|A||8:00", "|B|8:20|"];
  const edition = await railway([{ train: 91, way: "A 8.00, B 8.20" }], { "train-times": times });
  expect([callsOf(edition), faultsIn(edition)]).toEqual([["A 480", "B 500"], []]);
});
