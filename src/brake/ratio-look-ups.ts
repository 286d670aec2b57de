import { UsageError } from "../diagnostics.ts";
import type { Answer, Step } from "./quantities.ts";
import type { Matrix, MatrixRow } from "./tables.ts";

function rowFor({ rows }: Matrix, gradient: number): { row: MatrixRow; step: Step } {
  const row = rows.find(({ head }) => head >= gradient);
  if (!row) throw new UsageError(`${gradient} ‰ is outside the ratio table, which ends at ${rows.at(-1)?.head} ‰.`);
  const text =
    row.head === gradient
      ? `Take the ratio table's row for ${gradient} ‰.`
      : `The ratio table has no row for ${gradient} ‰, so take the next steeper, ${row.head} ‰.`;
  return { row, step: { text, place: row.place } };
}

function columnFor({ columns, place }: Matrix, speed: number): { column: number; step: Step } {
  const column = columns.find((head) => head >= speed);
  if (column === undefined)
    throw new UsageError(`${speed} km/h is outside the ratio table, which ends at ${columns.at(-1)} km/h.`);
  const text =
    column === speed
      ? `Take the column for ${speed} km/h.`
      : `No column is headed ${speed} km/h, so take the next higher, ${column}.`;
  return { column, step: { text, place } };
}

/** The brake ratio that a falling gradient requires at a speed. */
export function ratioNeeded(table: Matrix, gradient: number, speed: number): Answer {
  const { row, step: rowStep } = rowFor(table, gradient);
  const { column, step } = columnFor(table, speed);
  const value = row.cells.get(column);
  if (value === undefined) throw new UsageError(`The ratio table gives no ratio for ${column} km/h at ${row.head} ‰.`);
  return { value, steps: [rowStep, step, { text: `Where they meet stands brake ratio ${value}.`, place: row.place }] };
}

/** A train that stops on a rise must not roll back: the ratio for that gradient at the table's lowest speed. */
function ratioToHold(table: Matrix, gradient: number): Answer {
  return ratioNeeded(table, gradient, table.columns[0] ?? 0);
}

export function ratioNeededRising(table: Matrix, gradient: number, speed: number): Answer {
  const [level, held] = [ratioNeeded(table, 0, speed), ratioToHold(table, gradient)];
  const value = Math.max(level.value, held.value);
  const text = `On a rise the larger of ${level.value} and ${held.value} holds: ${value}.`;
  return { value, steps: [...level.steps, ...held.steps, { text, place: table.place }] };
}

/** The highest speed that a ratio covers. A train passes every lower speed, so the first that is not covered ends it. */
export function speedAllowed(table: Matrix, ratio: number, gradient: number): Answer {
  const { row, step } = rowFor(table, gradient);
  const speeds = table.columns.slice(
    Math.max(
      0,
      table.columns.findIndex((speed) => row.cells.has(speed)),
    ),
  );
  const isCovered = (speed: number): boolean => (row.cells.get(speed) ?? Infinity) <= ratio;
  const stop = speeds.find((speed) => !isCovered(speed));
  const value = speeds.findLast((speed) => speed < (stop ?? Infinity));
  const needs = (speed: number): string =>
    `${speed} km/h ${row.cells.has(speed) ? `needs ${row.cells.get(speed)}` : "has no ratio"}`;
  if (value === undefined)
    throw new UsageError(`Brake ratio ${ratio} allows no speed at ${row.head} ‰, where ${needs(stop ?? 0)}.`);
  const beyond = speeds.filter((speed) => speed > value && isCovered(speed));
  const texts = [
    `Follow it as long as brake ratio ${ratio} is enough: ${needs(value)}, ${stop === undefined ? "and there the table ends" : `but ${needs(stop)}`}.`,
    ...(beyond.length > 0
      ? [`Further on ${beyond.map(needs).join(" and ")}, but the look-up stops at the first speed that is not covered.`]
      : []),
  ];
  return { value, steps: [step, ...texts.map((text) => ({ text, place: row.place }))] };
}

export function speedAllowedRising(table: Matrix, ratio: number, gradient: number): Answer {
  const held = ratioToHold(table, gradient);
  if (held.value > ratio)
    throw new UsageError(`Brake ratio ${ratio} allows no speed on a rise of ${gradient} ‰, which needs ${held.value}.`);
  const { value, steps } = speedAllowed(table, ratio, 0);
  const text = `Brake ratio ${ratio} covers that, so on a rise the speed is that of level track.`;
  return { value, steps: [...held.steps, { text, place: table.place }, ...steps] };
}

/** The steepest fall that a ratio covers at a speed. */
export function gradientAllowed(table: Matrix, ratio: number, speed: number): Answer {
  const { column, step } = columnFor(table, speed);
  const stop = table.rows.find(({ cells }) => (cells.get(column) ?? Infinity) > ratio);
  const row = table.rows.findLast(({ head }) => head < (stop?.head ?? Infinity));
  const needs = ({ head, cells }: MatrixRow): string =>
    `${head} ‰ ${cells.has(column) ? `needs ${cells.get(column)}` : "has no ratio"}`;
  if (!row)
    throw new UsageError(`Brake ratio ${ratio} does not allow ${column} km/h${stop ? `: ${needs(stop)}` : ""}.`);
  const text = `Follow it down as long as brake ratio ${ratio} is enough: ${needs(row)}, ${stop ? `but ${needs(stop)}` : "and there the table ends"}.`;
  return { value: row.head, steps: [step, { text, place: row.place }] };
}
