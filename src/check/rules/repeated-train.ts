import { textIn } from "../../edition/tables.ts";
import { cellAt, type Rule } from "../finding.ts";
import { groupBy, rowsOf } from "../rows.ts";

/** A row that lists several trains hides a repeat from the rule for keys. */
export const repeatedTrain: Rule = {
  name: "repeated-train",
  run: (edition) => {
    const listed = rowsOf(edition, "coal-and-water").flatMap(({ table, row }) =>
      [...new Set(textIn(row, "trains")?.match(/\d+/g))].map((train) => ({ table, row, train })),
    );
    const byTrain = groupBy(listed, ({ table, row, train }) =>
      [table.name, train, ...table.key.map((name) => (name === "trains" ? "" : row.cells[name]?.text))].join("\n"),
    );
    return [...byTrain.values()].flatMap(([first, ...repeats]) =>
      repeats
        .filter(({ row }) => textIn(row, "trains") !== (first && textIn(first.row, "trains")))
        .map(({ table, row, train }) => ({
          ...cellAt(table, row, "trains"),
          related: first && [first.row.place],
          message: `Train ${train} is listed in an earlier row too.`,
          found: train,
          expected: "one row for each train",
        })),
    );
  },
};
