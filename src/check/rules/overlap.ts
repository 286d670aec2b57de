import { textIn } from "../../edition/tables.ts";
import { formatKm } from "../../edition/values.ts";
import { cellAt, type Rule } from "../finding.ts";
import { type Post, postRuns } from "../posts.ts";
import { neighbours } from "../rows.ts";

const span = ({ km, to = km }: Post): string => `${formatKm(km)}—${formatKm(to)}`;

function shared(...posts: Post[]): number {
  const highs = posts.map(({ km, to = km }) => Math.max(km, to));
  const lows = posts.map(({ km, to = km }) => Math.min(km, to));
  return Math.min(...highs) - Math.max(...lows);
}

function forOppositeTrains(...posts: Post[]): boolean {
  const [first, second] = posts.map(({ row }) => textIn(row, "direction"));
  return first !== undefined && second !== undefined && first !== second;
}

export const overlap: Rule = {
  name: "overlap",
  leftBy: "both",
  run: ({ tables }) =>
    tables
      .filter(({ topic }) => topic === "speed-restrictions" || topic === "gradient-speeds")
      .flatMap((table) =>
        postRuns(table)
          .flatMap((run) => neighbours(run))
          .filter(([first, second]) => shared(first, second) > 0 && !forOppositeTrains(first, second))
          .map(([first, second]) => ({
            ...cellAt(table, second.row, "from"),
            related: [first.row.place],
            message: `The restriction ${span(second)} shares ${shared(first, second)} m with the one before it, ${span(first)}.`,
            found: formatKm(second.km),
            expected: formatKm(first.to ?? first.km),
          })),
      ),
};
