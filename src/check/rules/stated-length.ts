import { numberIn } from "../../edition/tables.ts";
import { formatKm } from "../../edition/values.ts";
import { cellAt, type Rule } from "../finding.ts";
import { hasColumn } from "../rows.ts";

export const statedLength: Rule = {
  name: "stated-length",
  leftBy: "both",
  run: ({ tables }) =>
    tables.flatMap((table) => {
      const start = ["from", "km"].find((name) => hasColumn(table, name, "km"));
      if (!start || !hasColumn(table, "to", "km")) return [];
      return table.rows.flatMap((row) => {
        const [from, to, length] = [start, "to", "length"].map((name) => numberIn(row, name));
        if (from === undefined || to === undefined || length === undefined) return [];
        const between = Math.abs(to - from);
        if (length === between) return [];
        const message = `The length is given as ${length} m, but from ${formatKm(from)} to ${formatKm(to)} is ${between} m.`;
        return [{ ...cellAt(table, row, "length"), message, found: String(length), expected: String(between) }];
      });
    }),
};
