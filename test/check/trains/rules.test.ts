import { expect, test } from "vitest";
import { faultsIn, findingsIn, LINE, railway } from "../../trains/railway.ts";

const numbered = (...trains) =>
  trains.map((train, index) => ({ train: index + 1, ...(typeof train === "string" ? { way: train } : train) }));

const plain = "A 8.00, B 8.20";

test.each([
  ["time that runs backwards", ["A 8.00, B 8.20-8.15, C 8.40"], "train-time-order train-times:3 departure"],
  ["time that runs back over midnight", ["A 0.05, B 23.58"], "train-time-order train-times:3 arrival"],
  ["an unknown signature", ["A 8.00, Bx 8.20, C 8.40"], "train-signature train-times:3 signature"],
  ["opposing trains on single track", [plain, "B 8.19, A 8.40"], "train-single-track train-times:4 departure"],
  ["the same across midnight", ["A 23.50, B 0.10", "B 0.05, A 0.25"], "train-single-track train-times:4 departure"],
  [
    "a train that follows past a halt",
    ["B 8.00, H 8.10, C 8.20", "B 8.15, C 8.35"],
    "train-single-track train-times:5 departure",
  ],
  [
    "a meet at a halt",
    ["B 8.00, H 8.10-8.14, C 8.25", "C 8.02, H 8.12, B 8.25"],
    "train-meeting-tracks train-times:6 signature",
  ],
  [
    "a meet on one track",
    ["A 8.00, B 8.10-8.20 track=1, C 8.30", "C 8.05, B 8.15 track=2/1, A 8.25"],
    "train-meeting-tracks train-times:3 track",
  ],
  [
    "three trains on two tracks",
    ["A 8.00, B 8.10-9.00, C 9.10", "C 8.05, B 8.15-9.00, A 9.10", "A 8.20, B 8.30, C 8.40"],
    "train-meeting-tracks train-times:9 signature",
  ],
  [
    "a stated meet that does not happen",
    ["A 8.00, B 8.20 meets=2", "B 12.00, A 12.20"],
    "train-stated-meets train-times:3 meets",
  ],
  ["a running time too short", [{ speed: 60, way: "A 8.00, B 8.09" }], "train-running-time train-times:3 arrival"],
  ["unknown running days", [{ days: "ibland", way: plain }], "train-value trains:2 days"],
  ["days that never come", [{ days: "L utom L", way: plain }], "train-value trains:2 days"],
  ["an unknown kind", [{ kind: "pasenger", way: plain }], "train-value trains:2 kind"],
  ["an unknown stop sign", ["A 8.00, B 8.20 stop=q, C 8.40"], "train-value train-times:3 stop"],
  ["a start at 24.00", ["A 24.00, B 0.20"], "train-value train-times:2 departure"],
  ["no time at the end", ["A 8.00, B -"], "train-value train-times:3 arrival"],
  ["one place only", ["A 8.00"], "train-value trains:2 train"],
  ["two rows for one visit", ["A 8.00, B 8.10-, B 8.12, C 8.30"], "train-value train-times:4 signature"],
])("%s is found on its line", async (_, trains, fault) => {
  expect(faultsIn(await railway(numbered(...trains)))).toEqual([fault]);
});

test.each([
  ["a train that leaves in the minute when the other arrives", [plain, "B 8.20, A 8.40"]],
  ["a running time that is just enough", [{ speed: 60, way: "A 8.00, B 8.10" }]],
  ["a train that turns at a halt under a new number", ["B 8.00, H 8.10", "H 8.10, B 8.20"]],
  ["the books' own words and signs", [{ kind: "Godståg", traction: "Z", way: "A 8.00, B 8.20 stop=Ⓐ_●, C 8.40" }]],
  [
    "three trains on two tracks, of which two run on any one day",
    [
      { days: "M Ti", way: "A 8.00, B 8.10-9.00, C 9.10" },
      { days: "Ti O", way: "C 8.05, B 8.15-9.00, A 9.10" },
      { days: "M O", way: "A 8.20, B 8.30, C 8.40" },
    ],
  ],
])("%s is no fault", async (_, trains) => expect(faultsIn(await railway(numbered(...trains)))).toEqual([]));

test("on double track a train may follow another, but not get past it", async () => {
  const double = { "train-line": LINE.map((row, index) => (index > 0 ? `${row}double` : row)) };
  expect(faultsIn(await railway(numbered(plain, "A 8.05, B 8.25"), double))).toEqual([]);
  expect(faultsIn(await railway(numbered(plain, "A 8.05, B 8.15"), double))).toEqual([
    "train-single-track train-times:4 departure",
  ]);
});

test("a fault in the line or in the list of trains is found on its line", async () => {
  const line = [...LINE.with(3, "Alm—Dal|Hult|H|9+000|halt||enkel"), "Ö|Ön|Ö|0|||", "Ö|Åsen|B|5|||"];
  const trains = ["train", "1", "1"];
  expect(faultsIn(await railway(numbered("A 8.00, Ö 9.00", plain), { "train-line": line, trains }))).toEqual([
    "train-value train-line:4 km",
    "train-value train-line:4 section",
    "train-value train-line:10 signature",
    "train-value trains:3 train",
    "train-value train-times:4 train",
    "train-value train-times:3 signature",
  ]);
});

const leastTimes = async (restriction, ...ways) => {
  const tables = { "speed-restrictions": ["stretch|direction|from|to|speed", restriction] };
  const edition = await railway(numbered(...ways.map((way) => ({ speed: 60, way }))), tables);
  return findingsIn(edition).map(({ expected }) => expected);
};

test.each(["A—C||8+000|12+000|20", "C—A||12+000|8+000|20"])("the restriction %s holds both ways", async (row) => {
  expect(await leastTimes(row, "A 8.00, B 8.10", "C 9.00, H 9.05, B 9.10")).toEqual(["8.14 or later", "9.14 or later"]);
});

test("a restriction for the return direction holds only there", async () => {
  expect(await leastTimes("A—B|Dal—Alm|4+000|2+000|20", "A 8.00, B 8.10", "B 9.00, A 9.10")).toEqual(["9.14 or later"]);
});

test("a restriction on the branch does not hold at the same km posts of the main line", async () => {
  const ways = ["A 8.00, B 8.10", "C 9.00, E 9.08", "E 10.00, C 10.08"];
  expect(await leastTimes("C—E||5+000|7+000|20", ...ways)).toEqual(["9.12 or later", "10.12 or later"]);
});

test("the line's and the locomotive's speeds hold too", async () => {
  const tables = { "line-speeds": ["line|speed", "Alm—Berg|40"], "loco-speeds": ["line|S, T", "Alm—Dal|50"] };
  const edition = await railway(numbered({ speed: 90, loco: "T", way: "C 8.00, B 8.10, A 8.22" }), tables);
  expect(findingsIn(edition).map(({ expected }) => expected)).toEqual(["8.12 or later", "8.25 or later"]);
});

test("a train's weight is held against its own direction and its own part of the line", async () => {
  const rows = ["Alm—Dal|Alm|500", "Alm—Dal|Berg|300", "Dal—Alm|Dal|600"];
  const hauling = (weight, way, loco = "T") => ({ loco, weight, way });
  const trains = numbered(
    hauling(500, plain),
    hauling(400, "C 9.00, D 9.30"),
    hauling(600, "D 10.00, A 11.00"),
    hauling(9, "A 12.00, B 13.00", "Q"),
  );
  const edition = await railway(trains, { "wagon-weights": ["direction|from|S eller T", ...rows] });
  expect(faultsIn(edition)).toEqual(["train-weight trains:3 weight", "train-weight trains:5 loco"]);
  expect(findingsIn(edition)[0]).toMatchObject({ expected: "at most 300 tons", related: [{ line: 3 }] });
});
