import { numberIn } from "../../edition/tables.ts";
import { cellAt, type Rule } from "../finding.ts";
import { groupBy, rowsOf } from "../rows.ts";

export const missingSpeed: Rule = {
  name: "missing-speed",
  run: (edition) => {
    const without = rowsOf(edition, "speed-restrictions", "gradient-speeds").filter(
      ({ row }) => numberIn(row, "speed") === undefined && numberIn(row, "from") !== undefined,
    );
    return [...groupBy(without, ({ table }) => table).values()].flatMap((rows) =>
      rows.slice(0, 1).map(({ table, row }) => ({
        ...cellAt(table, row, "speed"),
        message: `The table gives no speed for ${rows.length === 1 ? "this stretch" : `${rows.length} of its stretches`}.`,
        found: `${rows.length} without a speed`,
        expected: "a speed for each stretch",
      })),
    );
  },
};
