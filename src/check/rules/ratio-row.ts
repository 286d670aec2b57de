import { numberIn, restColumns } from "../../edition/tables.ts";
import { cellAt, type Observation, type Rule } from "../finding.ts";
import { rowsOf } from "../rows.ts";

export const ratioRow: Rule = {
  name: "ratio-row",
  leftBy: "values",
  run: (edition) => {
    const gridRows = rowsOf(edition, "brake-grid");
    const [first] = gridRows;
    if (!first) return [];
    const seen = new Set(gridRows.map(({ row }) => numberIn(row, "ratio")));
    const missing: Observation[] = [];
    for (const { table, row } of rowsOf(edition, "brake-ratios", "gradient-speeds")) {
      const columns = table.topic === "brake-ratios" ? restColumns(table).map(({ name }) => name) : ["ratio"];
      for (const column of columns) {
        const ratio = numberIn(row, column);
        if (ratio === undefined || seen.has(ratio)) continue;
        seen.add(ratio);
        missing.push({
          ...cellAt(table, row, column),
          related: [first.table.place],
          message: `The table gives the brake ratio ${ratio}, but the grid has no row for it.`,
          found: String(ratio),
          expected: "a ratio that the grid has",
        });
      }
    }
    return missing;
  },
};
