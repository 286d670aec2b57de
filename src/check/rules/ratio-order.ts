import type { Row, Table } from "../../edition/model.ts";
import { numberIn, restColumns, tablesOf } from "../../edition/tables.ts";
import { cellAt, type Observation, type Rule } from "../finding.ts";
import { neighbours } from "../rows.ts";

// So many rows with the same fault are one fault of the table, and one finding.
const WHOLE_COLUMN = 3;

const gradientOf = (row: Row): number | undefined => numberIn(row, "gradient");

function bySpeed(table: Table, slower: string, faster: string): Observation[] {
  const pairOf = (row: Row): string => `${numberIn(row, slower)} > ${numberIn(row, faster)}`;
  const falling = table.rows.filter((row) => (numberIn(row, slower) ?? 0) > (numberIn(row, faster) ?? Infinity));
  const groups = falling.length >= WHOLE_COLUMN ? [falling] : falling.map((row) => [row]);
  return groups.flatMap(([row, ...more]) => {
    if (!row) return [];
    const where = more.length > 0 ? `On ${more.length + 1} rows` : `At ${gradientOf(row)} ‰`;
    return [
      {
        ...cellAt(table, row, faster),
        related: more.map(({ place }) => place),
        message: `${where} the brake ratio falls as the speed rises from ${slower} to ${faster} km/h.`,
        found: [row, ...more].map(pairOf).join("; "),
        expected: `no lower ratio at ${faster} km/h than at ${slower}`,
      },
    ];
  });
}

function byGradient(table: Table, speed: string): Observation[] {
  return neighbours(table.rows.filter((row) => numberIn(row, speed) !== undefined)).flatMap(([above, row]) => {
    const [before = 0, here = 0] = [numberIn(above, speed), numberIn(row, speed)];
    const steepening = (gradientOf(row) ?? 0) - (gradientOf(above) ?? 0);
    if ((here - before) * steepening >= 0) return [];
    return [
      {
        ...cellAt(table, row, speed),
        related: [above.place],
        message: `At ${speed} km/h the brake ratio is ${before} for ${gradientOf(above)} ‰ but ${here} for ${gradientOf(row)} ‰.`,
        found: String(here),
        expected: `${before} or ${steepening > 0 ? "more" : "less"}`,
      },
    ];
  });
}

function gaps(table: Table, row: Row, speeds: string[]): Observation[] {
  const filled = speeds.filter((speed) => numberIn(row, speed) !== undefined);
  return speeds
    .slice(speeds.indexOf(filled[0] ?? ""), speeds.indexOf(filled.at(-1) ?? ""))
    .filter((speed) => !row.cells[speed]?.text)
    .map((speed) => ({
      ...cellAt(table, row, speed),
      message: `At ${gradientOf(row)} ‰ there is no brake ratio for ${speed} km/h, although higher speeds have one.`,
      found: "",
      expected: "a ratio, or none at any higher speed",
    }));
}

export const ratioOrder: Rule = {
  name: "ratio-order",
  run: (edition) =>
    tablesOf(edition, "brake-ratios").flatMap((table) => {
      const speeds = restColumns(table)
        .map(({ name }) => name)
        .sort((a, b) => Number(a) - Number(b));
      return [
        ...neighbours(speeds).flatMap(([slower, faster]) => bySpeed(table, slower, faster)),
        ...speeds.flatMap((speed) => byGradient(table, speed)),
        ...table.rows.flatMap((row) => gaps(table, row, speeds)),
      ];
    }),
};
