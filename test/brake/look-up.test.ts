import { describe, expect, test } from "vitest";
import { lookUp } from "../../src/brake/look-up.ts";
import { brakeTables } from "../../src/brake/tables.ts";
import { compose } from "../../src/compose/compose.ts";
import { UsageError } from "../../src/diagnostics.ts";
import { inReading } from "../../src/edition/reading.ts";
import { packageFile } from "../../src/package-files.ts";
import { loadFolder } from "../../src/source/load.ts";
import { CLEAN } from "../check/clean-book.ts";
import { loadBook, refusal } from "../support/book.ts";
import { run } from "../support/cli.ts";

const [STOCKHOLM, TS13, TS14, TS15, NBJ] = [
  "sj-1919-stockholm",
  "sj-1919-ts13",
  "sj-1931-ts14",
  "sj-1940-ts15",
  "nbj-1962",
];

const editions = {};
async function tablesOf(id, reading = "printed") {
  editions[id] ??= await loadFolder(packageFile("sources", id));
  return brakeTables(inReading(editions[id], reading));
}
const stepsOf = ({ steps }) => steps.map(({ text }) => text).join(" ");

test.each([
  ...[TS14, TS15, NBJ].flatMap((id) => [
    [id, { ratio: 16, weight: 770 }, { force: 125 }],
    [id, { ratio: 12, force: 109 }, { weight: 875 }],
  ]),
  [NBJ, { weight: 360, force: 76 }, { ratio: 20 }],
  [TS15, { weight: 212, force: 118 }, { ratio: 53 }],
  [TS15, { gradient: 10, speed: 90 }, { ratio: 61 }],
  [TS15, { gradient: 8.5, speed: 86 }, { ratio: 61 }],
  [TS15, { ratio: 54, gradient: 6 }, { speed: 90 }],
  ...[7, 8, 9, 10].map((gradient) => [TS15, { ratio: 54, gradient }, { speed: 85 }]),
  [TS15, { ratio: 54, speed: 90 }, { gradient: 6 }],
  [NBJ, { ratio: 20, gradient: 10 }, { speed: 50 }],
  [NBJ, { ratio: 20, gradient: 12.5 }, { speed: 45 }],
  [NBJ, { ratio: 20, gradient: 16 }, { speed: 40 }],
  ...[STOCKHOLM, TS13].flatMap((id) => [
    [id, { ratio: 35, "load-axles": 46 }, { "brake-axles": 17 }],
    [id, { ratio: 26, "load-axles": 46 }, { "brake-axles": 12 }],
    [id, { ratio: 16, "brake-axles": 10 }, { "load-axles": 62 }],
  ]),
  [NBJ, { weight: 360, force: 76, gradient: 12.5 }, { ratio: 20, speed: 45 }],
  [NBJ, { gradient: 10, speed: 50, weight: 360 }, { ratio: 20, force: 75 }],
])("%s: %j gives %j", async (id, given, found) => {
  expect(lookUp(await tablesOf(id), given).figures).toEqual({ ...given, ...found });
});

test("of equal cells the lowest row holds", async () => {
  // Under 10 t, ratios 38 and 39 both allow 26 t.
  const result = lookUp(await tablesOf(TS15), { weight: 26, force: 10 });
  expect(result.figures.ratio).toBe(39);
  expect(stepsOf(result)).toContain("2 rows");
});

test("a misprint holds in the printed reading, and not in the corrected", async () => {
  const given = { ratio: 18, force: 195 };
  expect(lookUp(await tablesOf(TS15), given).figures.weight).toBe(1090);
  expect(lookUp(await tablesOf(TS15, "corrected"), given).figures.weight).toBe(1080);
});

test("the speed stops at the first that is not covered, and says so", async () => {
  const result = lookUp(await tablesOf(NBJ), { ratio: 25, gradient: 0 });
  expect(result.figures.speed).toBe(65);
  expect(stepsOf(result)).toContain("75 km/h needs 24, but the look-up stops");
});

test.each([
  [{ gradient: 20, speed: 30 }, { ratio: 12 }],
  [{ gradient: 20, speed: 60 }, { ratio: 15 }],
  [{ gradient: 20, ratio: 15 }, { speed: 60 }],
])("on a rise %j gives %j", async (given, found) => {
  expect(lookUp(await tablesOf(NBJ), given, true).figures).toMatchObject(found);
});

test("an answer from a reconstructed column says so", async () => {
  expect(stepsOf(lookUp(await tablesOf(STOCKHOLM), { ratio: 35, "brake-axles": 24 }))).toContain("reconstructed");
});

test.each([
  [TS15, { ratio: 54, weight: 212 }, "no row for brake ratio 54"],
  [TS15, { ratio: 4, weight: 1300 }, "ends at 1250 t"],
  [TS15, { ratio: 4, force: 100 }, "nothing under 100"],
  [TS15, { ratio: 16, force: 9 }, "outside the grid"],
  [TS15, { ratio: 61, force: 900 }, "outside the grid"],
  [TS15, { weight: 900, force: 10 }, "no higher than 250 t"],
  [TS15, { ratio: 54, gradient: 12.5 }, "ends at 10 ‰"],
  [TS15, { gradient: 5, speed: 95 }, "ends at 90 km/h"],
  [TS15, { ratio: 3, gradient: 0 }, "allows no speed"],
  [NBJ, { gradient: 14, speed: 70 }, "no ratio for 70 km/h"],
  [TS14, { gradient: 10, speed: 60 }, "no table of brake ratios"],
  [TS13, { ratio: 16, weight: 770 }, "counts load axles"],
  [TS15, { ratio: 16 }, "Too few"],
  [TS15, { weight: 770, speed: 60 }, "Too few"],
  [TS15, { ratio: 16, weight: 770, force: 125 }, "Too many"],
  [TS15, { ratio: 16, weight: 0 }, "above 0"],
])("%s refuses %j", async (id, given, reason) => {
  const tables = await tablesOf(id);
  expect(() => lookUp(tables, given)).toThrow(UsageError);
  expect(() => lookUp(tables, given)).toThrow(reason);
});

describe("the command", () => {
  test("shows its steps", () => {
    const { status, stdout } = run(["brake", TS15, "--weight", "212", "--force", "118"]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/next lower, 115\..*215, the next higher.*\nbrake ratio: 53\n$/s);
  });

  test("prints the numbers given and found as JSON", () => {
    const { steps, ...numbers } = JSON.parse(
      run(["brake", TS13, "--ratio", "35", "--load-axles", "46", "--json"]).stdout,
    );
    expect(numbers).toEqual({ ratio: 35, loadAxles: 46, brakeAxles: 17 });
    expect(steps).toHaveLength(3);
  });

  test.each(["9000", "-5", "1,200", "tung"])("refuses the weight %s with status 2", (weight) => {
    const { status, stdout, stderr } = run(["brake", TS15, "--ratio", "16", "--weight", weight]);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(/^error: /);
  });
});

describe("the helper", () => {
  const composed = async (text) => compose(await loadBook({ ...CLEAN, "sections/signals.md": text }));

  test("sets the answer", async () => {
    expect(JSON.stringify(await composed('Högst {{brake "weight" ratio=8 force=30}} ton.'))).toMatch(
      /"text":"[^"]*375/,
    );
  });

  test("refuses outside the table, on its line", async () => {
    const faults = await refusal(() => composed('Text.\n\n{{brake "force" ratio=5 weight=900}}'));
    expect(faults).toMatchObject([{ rule: "brake", place: { line: 3 } }]);
  });
});
