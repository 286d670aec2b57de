import type { Row, Table } from "../../edition/model.ts";
import { TOPICS } from "../../edition/topics.ts";
import { canonicalText } from "../../edition/values.ts";
import { cellAt, type Rule } from "../finding.ts";
import { generalTables, groupBy } from "../rows.ts";

/** The key in this reading, so that a correction can part two rows. */
function keyOf(table: Table, row: Row): string {
  const parts = table.key.map((name) => {
    const type = table.columns.find((column) => column.name === name)?.type ?? "text";
    return canonicalText(type, row.cells[name]?.text ?? "");
  });
  return parts.filter(Boolean).join(" / ");
}

export const repeatedKey: Rule = {
  name: "repeated-key",
  run: (edition) =>
    generalTables(edition)
      // Any other table is keyed by its first column for want of better, and may well repeat it.
      .filter(({ topic, spec }) => Object.hasOwn(TOPICS, topic) || spec.key)
      .flatMap((table) =>
        [...groupBy(table.rows, (row) => keyOf(table, row))].flatMap(([key, [first, ...repeats]]) =>
          (key && first ? repeats : []).map((row) => ({
            ...cellAt(table, row, table.key.at(-1) ?? ""),
            related: first && [first.place],
            message: `An earlier row has the same ${table.key.join(" and ")}: ${key}.`,
            found: key,
            expected: "one row for each",
            hint: `If another column tells the rows apart, list it under "key" in ${table.name}.yaml. Otherwise:`,
          })),
        ),
      ),
};
