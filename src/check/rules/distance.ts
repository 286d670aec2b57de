import { numberIn, textIn } from "../../edition/tables.ts";
import { formatKm } from "../../edition/values.ts";
import { cellAt, type Observation, type Rule } from "../finding.ts";
import { describedDirections, neighbours, type TableRow } from "../rows.ts";

// Distances are given in tenths of a km, rounded either way.
const TOLERANCE = 100;

const kmOf = ({ row }: TableRow): number => numberIn(row, "km") ?? 0;
const hasDistance = ({ row }: TableRow): boolean => numberIn(row, "distance") !== undefined;
const isPlace = ({ row }: TableRow): boolean => textIn(row, "place") !== undefined;

/** Each distance against the way from the last place that has one. */
function compare(rows: TableRow[]): Observation[] {
  const start = rows.find(isPlace) ?? rows[0];
  return neighbours(rows.filter((entry) => entry === start || hasDistance(entry))).flatMap(([last, here]) => {
    const stated = numberIn(here.row, "distance");
    const metres = Math.abs(kmOf(here) - kmOf(last));
    if (stated === undefined || Math.abs(Math.round(stated * 1000) - metres) < TOLERANCE) return [];
    const expected = (metres / 1000).toFixed(1);
    return [
      {
        ...cellAt(here.table, here.row, "distance"),
        related: [last.row.place],
        message: `The distance is given as ${stated} km, but from ${formatKm(kmOf(last))} to ${formatKm(kmOf(here))} is ${expected} km.`,
        found: String(stated),
        expected,
      },
    ];
  });
}

export const distance: Rule = {
  name: "distance",
  leftBy: "both",
  run: (edition) =>
    [...describedDirections(edition).values()].flatMap((all) => {
      const rows = all.filter(({ row }) => numberIn(row, "km") !== undefined);
      // A book gives the distance from the last station or to the next; the reading that fits better is the book's.
      const [fromLast, toNext] = [compare(rows), compare(rows.toReversed())];
      const first = rows.find(isPlace);
      return first && hasDistance(first) && toNext.length <= fromLast.length ? toNext : fromLast;
    }),
};
