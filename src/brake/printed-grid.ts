import type { Edition, Table } from "../edition/model.ts";
import { cellRecord, makeCell, numberIn, restColumns } from "../edition/tables.ts";
import { LOST } from "../edition/values.ts";
import { compareGrid, computedRow } from "./grid.ts";
import { recordOf } from "./recorded.ts";

/**
 * The grid as it is set: every cell from the formula, except a recorded deviation that this reading keeps.
 * Reconstructed columns are added; a row whose end is not known has them lost.
 */
export function printedGrid(edition: Edition, grid: Table): Table {
  const kept = compareGrid(grid).deviations.filter((deviation) => recordOf(edition, grid, deviation));
  const { reconstructed = [], caps = {}, ends = {} } = grid.spec.grid ?? {};
  const added = reconstructed.map((column) => ({ name: String(column), type: "integer" as const, rest: true }));
  const witnessed = restColumns(grid);
  const rows = grid.rows.map((row) => {
    const ratio = numberIn(row, "ratio") ?? 0;
    const endIsKnown = caps[ratio] !== undefined || ends[ratio] !== undefined;
    const cells = cellRecord(row.cells);
    const set = (column: string, text: string): void => {
      if (cells[column]?.text !== text) cells[column] = makeCell("integer", text, { ...row.place, column });
    };
    const computedIn = computedRow(grid, row);
    const keptHere = kept.filter((deviation) => deviation.row === row).map(({ column }) => column);
    for (const { name } of witnessed) {
      if (keptHere.includes(name)) continue;
      set(name, String(computedIn(name) ?? ""));
    }
    for (const { name } of added) set(name, endIsKnown ? String(computedIn(name) ?? "") : LOST);
    return { ...row, cells };
  });
  return { ...grid, columns: [...grid.columns, ...added], rows };
}
