import type { Row, Table } from "../../edition/model.ts";
import { numberIn, tablesOf, textIn } from "../../edition/tables.ts";
import { cellAt, type Observation, type Rule } from "../finding.ts";
import { runsOf } from "../rows.ts";

function beyond(table: Table, row: Row, column: string, place: string | undefined): Observation[] {
  const found = numberIn(row, column);
  if (found === undefined || place === undefined) return [];
  const message = `The line ends at ${place}, but "${column}" gives a figure for a stretch beyond it. The column may hold one value too many.`;
  return [{ ...cellAt(table, row, column), message, found: String(found), expected: "" }];
}

/** Figures that stand between stations are one fewer than the stations. A doubled one pushes the last off the line. */
export const lineEnd: Rule = {
  name: "line-end",
  run: (edition) => [
    ...tablesOf(edition, "gradients").flatMap((table) =>
      table.rows
        .filter(({ cells }) => cells.to?.text === "")
        .flatMap((row) =>
          table.columns.flatMap(({ name, type }) =>
            type === "gradient" ? beyond(table, row, name, textIn(row, "from")) : [],
          ),
        ),
    ),
    ...tablesOf(edition, "tracks-and-signals").flatMap((table) =>
      runsOf(table, ["line"]).flatMap((rows) => {
        const last = rows.map((row) => textIn(row, "place")).findLast(Boolean);
        const atEnd = rows.slice(rows.findLastIndex((row) => (textIn(row, "place") ?? last) !== last) + 1);
        return atEnd.flatMap((row) => beyond(table, row, "distance", last));
      }),
    ),
  ],
};
