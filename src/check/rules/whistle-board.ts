import type { Row, Table } from "../../edition/model.ts";
import { numberIn, tablesOf } from "../../edition/tables.ts";
import { formatKm } from "../../edition/values.ts";
import { cellAt, type Observation, type Rule } from "../finding.ts";
import { median } from "../rows.ts";

const FEWEST_BOARDS = 5;
const TIMES_USUAL = 2.5;

/** How far each board stands from what it warns of; where the table does not give that, from the other board. */
function reaches(row: Row): { row: Row; column: string; origin: string; metres: number }[] {
  const pairs =
    numberIn(row, "at") === undefined
      ? [["down", "up"]]
      : [
          ["up", "at"],
          ["down", "at"],
        ];
  return pairs.flatMap(([column = "", origin = ""]) => {
    const [board, from] = [numberIn(row, column), numberIn(row, origin)];
    return board === undefined || from === undefined ? [] : [{ row, column, origin, metres: Math.abs(board - from) }];
  });
}

function tooFar(table: Table): Observation[] {
  const all = table.rows.flatMap(reaches);
  return ["at", "up"].flatMap((origin) => {
    const alike = all.filter((reach) => reach.origin === origin);
    const usual = median(alike.map(({ metres }) => metres));
    return alike
      .filter(({ metres }) => alike.length >= FEWEST_BOARDS && metres > TIMES_USUAL * usual)
      .map(({ row, column, metres }) => {
        const [found, from] = [column, origin].map((name) => formatKm(numberIn(row, name) ?? 0));
        const message = `The board at ${found} stands ${metres} m from ${from}; in this table ${usual} m is usual.`;
        return { ...cellAt(table, row, column), message, found, expected: `a post about ${usual} m from ${from}` };
      });
  });
}

function onOneSide(table: Table, row: Row): Observation[] {
  const [at, up, down] = ["at", "up", "down"].map((name) => numberIn(row, name));
  if (at === undefined || up === undefined || down === undefined || (up - at) * (down - at) < 0) return [];
  const message = `The boards for both directions, at ${formatKm(up)} and ${formatKm(down)}, stand on the same side of ${formatKm(at)}.`;
  return [{ ...cellAt(table, row, "down"), message, found: formatKm(down), expected: "one board on each side" }];
}

export const whistleBoard: Rule = {
  name: "whistle-board",
  run: (edition) =>
    tablesOf(edition, "whistle-boards").flatMap((table) => [
      ...tooFar(table),
      ...table.rows.flatMap((row) => onOneSide(table, row)),
    ]),
};
