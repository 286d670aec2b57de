import { UsageError } from "../diagnostics.ts";
import { brakeNeeded, loadAllowed, ratioHeld } from "./grid-look-ups.ts";
import { type Answer, type Figures, nameOf, QUANTITIES, type Quantity, type Step } from "./quantities.ts";
import { gradientAllowed, ratioNeeded, ratioNeededRising, speedAllowed, speedAllowedRising } from "./ratio-look-ups.ts";
import type { BrakeTables, Grid, Matrix } from "./tables.ts";

export interface LookUp {
  /** The numbers given and the numbers found. */
  figures: Figures;
  found: Quantity[];
  steps: Step[];
}

/** A table ties the ratio to two quantities, so that any two of the three give the third. */
type Pair = [Quantity, Quantity];

const PAIRS: Pair[] = [
  ["weight", "force"],
  ["load-axles", "brake-axles"],
  ["gradient", "speed"],
];

const WAYS =
  "Give two of ratio, weight and force; of ratio, load-axles and brake-axles; or of ratio, gradient and speed.";

function gridFor({ grid }: BrakeTables, [load]: Pair): Grid {
  if (!grid) throw new UsageError("The book has no brake grid.", "It would be tables/brake-grid.tsv.");
  if (grid.load === load) return grid;
  throw new UsageError(
    `The book's grid counts ${nameOf(grid.load)} and ${nameOf(grid.brake)}, not ${nameOf(load)}.`,
    `Give ${grid.load} or ${grid.brake}.`,
  );
}

function ratioTable({ ratios }: BrakeTables): Matrix {
  if (ratios) return ratios;
  throw new UsageError(
    "The book has no table of brake ratios by gradient and speed.",
    "It would be tables/brake-ratios.tsv.",
  );
}

function third(tables: BrakeTables, pair: Pair, figures: Figures, find: Quantity, isRising: boolean): Answer {
  const [ratio = 0, first = 0, second = 0] = [figures.ratio, figures[pair[0]], figures[pair[1]]];
  if (pair[0] !== "gradient") {
    const grid = gridFor(tables, pair);
    if (find === "ratio") return ratioHeld(grid, first, second);
    return find === pair[0] ? loadAllowed(grid, ratio, second) : brakeNeeded(grid, ratio, first);
  }
  const table = ratioTable(tables);
  if (find === "ratio") return (isRising ? ratioNeededRising : ratioNeeded)(table, first, second);
  if (find === "speed") return (isRising ? speedAllowedRising : speedAllowed)(table, ratio, first);
  return gradientAllowed(table, ratio, second);
}

/** Finds all that follows from the given figures, as the crew would. Outside the tables it throws a UsageError. */
export function lookUp(tables: BrakeTables, given: Figures, isRising = false): LookUp {
  const figures: Figures = {};
  for (const name of QUANTITIES.filter((quantity) => given[quantity] !== undefined)) {
    const value = given[name] ?? 0;
    if (!Number.isFinite(value) || value < 0 || (value === 0 && name !== "gradient"))
      throw new UsageError(
        `The ${nameOf(name)} must be ${name === "gradient" ? "0 or more" : "above 0"}, not ${value}.`,
      );
    figures[name] = value;
  }
  const lacking = (pair: Pair): Quantity[] => pair.filter((name) => figures[name] === undefined);
  const whole = PAIRS.filter((pair) => lacking(pair).length === 0);
  const halves = PAIRS.filter((pair) => lacking(pair).length === 1);
  const ratios = whole.length + (figures.ratio === undefined ? 0 : 1);
  if (ratios > 1) throw new UsageError("Too many figures are given: they settle the brake ratio twice.", WAYS);
  if (ratios === 0 || whole.length + halves.length === 0) throw new UsageError("Too few figures are given.", WAYS);
  if (isRising && figures.gradient === undefined)
    throw new UsageError("A rise needs its gradient.", "Give the gradient.");

  const result: LookUp = { figures, found: [], steps: [] };
  for (const pair of [...whole, ...halves]) {
    const [find = "ratio"] = lacking(pair);
    const { value, steps } = third(tables, pair, figures, find, isRising);
    figures[find] = value;
    result.found.push(find);
    result.steps.push(...steps);
  }
  return result;
}

/** One figure of a worked example. Those of its other figures that the look-up does not need are passed over. */
export function answerTo(tables: BrakeTables, figures: Figures, find: Quantity): Answer {
  const has = (name: Quantity): boolean => name !== find && figures[name] !== undefined;
  const ratioFrom: Quantity[] = has("ratio") ? ["ratio"] : (PAIRS.find((pair) => pair.every(has)) ?? []);
  const needed = [...ratioFrom, ...(PAIRS.find((pair) => pair.includes(find)) ?? []).filter(has)];
  const { figures: found, steps } = lookUp(tables, Object.fromEntries(needed.map((name) => [name, figures[name]])));
  const value = found[find];
  if (value === undefined) throw new UsageError(`The given figures do not lead to the ${nameOf(find)}.`, WAYS);
  return { value, steps };
}
