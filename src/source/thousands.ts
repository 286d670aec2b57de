import type { Diagnostic } from "../diagnostics.ts";
import type { Cell, Table } from "../edition/model.ts";

const EITHER_WAY = /^[1-9]\d{0,2}[.,]\d{3}$/;
const ORDER_OF_MAGNITUDE = 10;

/** The cells such as 1,250 that would be far smaller than the rest of their column if the comma were a decimal sign. */
export function unclearThousands({ columns, rows }: Table): Set<Cell> {
  const unclear = columns
    .filter(({ type }) => type === "number")
    .flatMap(({ name }) => {
      const cells = rows.flatMap((row) => row.cells[name] ?? []).filter(({ value }) => typeof value === "number");
      const plain = cells.filter(({ text }) => !EITHER_WAY.test(text));
      // 0,830 shows that the column has three decimals.
      if (plain.length === cells.length || plain.some(({ text }) => /^0[.,]\d{3}$/.test(text))) return [];
      const median = plain.map(({ value }) => Number(value)).sort((a, b) => a - b)[plain.length >> 1] ?? 0;
      return cells.filter(({ text, value }) => EITHER_WAY.test(text) && Number(value) * ORDER_OF_MAGNITUDE < median);
    });
  return new Set(unclear);
}

export function thousandsProblem({ text, place }: Cell): Diagnostic {
  return {
    rule: "ambiguous-number",
    place,
    message: `The sign in the cell under "${place.column}" may part thousands or decimals.`,
    found: text,
    hint: `Write ${text.replace(/[.,]/, " ")} for thousands, or ${text}0 for decimals.`,
  };
}
