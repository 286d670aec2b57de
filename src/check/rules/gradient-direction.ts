import { numberIn, textIn } from "../../edition/tables.ts";
import { placesOf } from "../../edition/values.ts";
import { cellAt, type Rule } from "../finding.ts";
import { groupBy, rowsOf, type TableRow } from "../rows.ts";

const FEWEST_AGREEING = 3;

function spans(rows: TableRow[]): (TableRow & { low: number; high: number; sign: number })[] {
  return rows.flatMap(({ table, row }) => {
    const [from, to] = [numberIn(row, "from"), numberIn(row, "to")];
    if (from === undefined || to === undefined) return [];
    return [{ table, row, low: Math.min(from, to), high: Math.max(from, to), sign: Math.sign(to - from) }];
  });
}

/**
 * A steep fall is listed twice: as a restriction in one direction, and among the speeds for hand-braked trains.
 * The two tables name their directions differently, so the other rows tell which belongs with which.
 */
export const gradientDirection: Rule = {
  name: "gradient-direction",
  run: (edition) => {
    const falls = spans(rowsOf(edition, "gradient-speeds"));
    const matched = spans(rowsOf(edition, "speed-restrictions")).flatMap((restriction) => {
      const direction = textIn(restriction.row, "direction");
      const met = falls.filter(({ low, high }) => low < restriction.high && restriction.low < high);
      const [fall] = met;
      const isSteep = numberIn(restriction.row, "gradient") !== undefined;
      return direction && isSteep && fall && met.every(({ sign }) => sign === fall.sign)
        ? [{ ...restriction, direction, fall }]
        : [];
    });
    return [...groupBy(matched, ({ direction }) => direction).values()].flatMap((alike) =>
      alike.flatMap(({ table, row, direction, fall }) => {
        const against = alike.filter((other) => other.fall.sign !== fall.sign).length;
        if (against < FEWEST_AGREEING || against <= alike.length / 2) return [];
        return [
          {
            ...cellAt(table, row, "direction"),
            related: [fall.row.place],
            message: `The gradient is given for ${direction}, but ${fall.table.name} has it for the opposite direction, unlike ${against} other gradients.`,
            found: direction,
            expected: placesOf(direction).toReversed().join("—"),
          },
        ];
      }),
    );
  },
};
