import { answerTo } from "../../brake/look-up.ts";
import { type Figures, QUANTITIES } from "../../brake/quantities.ts";
import { brakeTables } from "../../brake/tables.ts";
import { UsageError } from "../../diagnostics.ts";
import { numberIn, textIn } from "../../edition/tables.ts";
import { cellAt, type Observation, type Rule } from "../finding.ts";
import { rowsOf } from "../rows.ts";

export const brakeExample: Rule = {
  name: "brake-example",
  leftBy: "both",
  run: (edition) => {
    const examples = rowsOf(edition, "brake-examples");
    if (examples.length === 0) return [];
    const tables = brakeTables(edition);
    return examples.flatMap(({ table, row }): Observation[] => {
      const figures: Figures = Object.fromEntries(QUANTITIES.map((name) => [name, numberIn(row, name)]));
      const find = QUANTITIES.find((name) => name === textIn(row, "find"));
      if (!find || figures[find] === undefined) {
        const message = 'The column "find" must name the column that holds the example\'s answer.';
        return [
          { ...cellAt(table, row, "find"), message, found: row.cells.find?.text, expected: QUANTITIES.join(", ") },
        ];
      }
      const at = { ...cellAt(table, row, find), found: String(figures[find]) };
      try {
        const { value, steps } = answerTo(tables, figures, find);
        if (value === figures[find]) return [];
        const way = steps.map(({ text }) => text).join(" ");
        const message = `The example answers ${at.found}, but the book's own table gives ${value}. ${way}`;
        return [{ ...at, related: steps.slice(-1).map(({ place }) => place), message, expected: String(value) }];
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
        return [{ ...at, message: `The example cannot be worked from the book's own tables. ${error.message}` }];
      }
    });
  },
};
