import type { Row, Table } from "../../edition/model.ts";
import { numberIn, restColumns, tablesOf } from "../../edition/tables.ts";
import { cellAt, type Observation, type Rule } from "../finding.ts";
import { groupBy, median } from "../rows.ts";

const FEWEST_ROWS = 6;
// Two classes keep a proportion if this share of the rows is within CLOSE of it. A row breaks it at twice that.
const KEPT_BY = 0.8;
const CLOSE = 0.03;
// Other pairs of classes only have a range, which a row must leave by this factor.
const BEYOND_RANGE = 1.2;
const FEWEST_TWINS = 3;

interface Breach {
  row: Row;
  column: string;
  against: string;
  expected: number;
}

const weightOf = (row: Row, column: string): number => numberIn(row, column) ?? 0;

function breaches(table: Table, column: string, against: string): Breach[] {
  const shares = table.rows
    .map((row) => ({ row, share: weightOf(row, column) / weightOf(row, against) }))
    .filter(({ share }) => share > 0 && Number.isFinite(share))
    .sort((a, b) => a.share - b.share);
  if (shares.length < FEWEST_ROWS) return [];
  const usual = median(shares.map(({ share }) => share));
  const offBy = (share: number): number => Math.max(share / usual, usual / share) - 1;
  const isKept = shares.filter(({ share }) => offBy(share) <= CLOSE).length >= KEPT_BY * shares.length;
  const [low, high] = [(shares[1]?.share ?? 0) / BEYOND_RANGE, (shares.at(-2)?.share ?? 0) * BEYOND_RANGE];
  // A proportion that another row has too is the book's own.
  const isAlone = (share: number, index: number): boolean =>
    [shares[index - 1], shares[index + 1]].every((other) => !other || Math.abs(other.share / share - 1) > 2 * CLOSE);
  return shares
    .filter(({ share }, index) =>
      isKept ? isAlone(share, index) && offBy(share) > 2 * CLOSE : share < low || share > high,
    )
    .map(({ row }) => ({ row, column, against, expected: Math.round((usual * weightOf(row, against)) / 5) * 5 }));
}

/** One finding for a row, at the class that is at odds with most others. */
function outOfProportion(table: Table, classes: string[]): Observation[] {
  const all = classes.flatMap((column) =>
    classes.flatMap((against) => (against === column ? [] : breaches(table, column, against))),
  );
  return [...groupBy(all, ({ row }) => row).values()].flatMap((inRow) => {
    const [worst = []] = [...groupBy(inRow, ({ column }) => column).values()].sort((a, b) => b.length - a.length);
    const [first] = worst;
    if (!first) return [];
    const { row, column } = first;
    const expected = median(worst.map((breach) => breach.expected));
    const beside = worst.map(({ against }) => `${weightOf(row, against)} t for ${against}`).join(", ");
    const message = `Class ${column} takes ${weightOf(row, column)} t beside ${beside}; the proportion of the other rows gives about ${expected} t.`;
    return [
      { ...cellAt(table, row, column), message, found: String(weightOf(row, column)), expected: String(expected) },
    ];
  });
}

/** Stretches that are equally hard for every other class are so for this one too. */
function unlikeTwins(table: Table, classes: string[], column: string): Observation[] {
  const others = classes.filter((name) => name !== column);
  const rows = table.rows.filter(
    (row) => weightOf(row, column) && others.filter((name) => weightOf(row, name)).length > 1,
  );
  return [...groupBy(rows, (row) => others.map((name) => weightOf(row, name)).join()).values()].flatMap((twins) => {
    const usual = median(twins.map((row) => weightOf(row, column)));
    const [odd, ...moreOdd] = twins.filter((row) => Math.abs(weightOf(row, column) / usual - 1) > 2 * CLOSE);
    if (!odd || moreOdd.length > 0 || twins.length <= FEWEST_TWINS) return [];
    return [
      {
        ...cellAt(table, odd, column),
        related: twins.filter((row) => row !== odd).map(({ place }) => place),
        message: `Class ${column} takes ${weightOf(odd, column)} t, but about ${usual} t in the ${twins.length - 1} rows that agree with this one for every other class.`,
        found: String(weightOf(odd, column)),
        expected: String(usual),
      },
    ];
  });
}

export const wagonWeight: Rule = {
  name: "wagon-weight",
  run: (edition) =>
    tablesOf(edition, "wagon-weights").flatMap((table) => {
      const classes = restColumns(table).map(({ name }) => name);
      return [...outOfProportion(table, classes), ...classes.flatMap((column) => unlikeTwins(table, classes, column))];
    }),
};
