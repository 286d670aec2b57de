import { allowedWeight } from "../../brake/formula.ts";
import { computedCell } from "../../brake/grid.ts";
import { changesOfGrid } from "../../brake/recorded.ts";
import type { Edition, Table } from "../../edition/model.ts";
import { numberIn, restColumns } from "../../edition/tables.ts";
import { cellAt, type Observation } from "../finding.ts";

/** A correction must still describe its cell, and must lead to the formula's value. */
function faultyCorrections(edition: Edition, grid: Table): Observation[] {
  const changes = changesOfGrid(edition, grid);
  return changes.flatMap((change, index): Observation[] => {
    const row = grid.rows.find(({ key }) => key === change.row);
    const column = change.column ?? "";
    if (!row || column === "ratio") return [];
    const isHere = (other: { row?: string; column?: string }): boolean =>
      other.row === change.row && other.column === column;
    const held = changes.slice(0, index).findLast(isHere)?.to ?? String(numberIn(row, column) ?? "");
    const computed = String(computedCell(grid, row, column) ?? "");
    const where = `Ratio ${row.key}, column ${column}`;
    const base = { ...cellAt(grid, row, column), hint: "Mend the cell or the correction." };
    if (held !== change.from) {
      const message = `${where} reads ${held || "nothing"}, but corrections.yaml records that it reads ${change.from || "nothing"}.`;
      return [{ ...base, related: [change.correction.place], message, found: held, expected: change.from }];
    }
    const isLast = !changes.slice(index + 1).some(isHere);
    const isKept = edition.corrections.left.some(
      (entry) => entry.table === grid.name && isHere(entry) && entry.found === change.to,
    );
    if (!isLast || change.to === computed) return [];
    const message = `${where} is corrected to ${change.to || "nothing"}, but the formula gives ${computed || "nothing"}.`;
    const fault = { ...base, place: change.correction.place, related: [row.place], message };
    return [{ ...fault, found: change.to, expected: computed, ...(isKept && { open: false, settled: "left" }) }];
  });
}

/** A cell that waits to be examined has been changed, even if the formula explains what it holds now. */
function faultyUnexamined(edition: Edition, grid: Table): Observation[] {
  return edition.corrections.unexamined.flatMap(({ table, row: key, column, found: recorded, place }) => {
    const row = table === grid.name ? grid.rows.find((candidate) => candidate.key === key) : undefined;
    const found = String((row && numberIn(row, column)) ?? "");
    if (!row || found === recorded || found !== String(computedCell(grid, row, column) ?? "")) return [];
    const message = `Ratio ${key}, column ${column} reads ${found || "nothing"}, but corrections.yaml records that it reads ${recorded || "nothing"}.`;
    const hint = 'Mend the cell, or remove its entry under "unexamined".';
    return [{ ...cellAt(grid, row, column), related: [place], message, found, expected: recorded, hint }];
  });
}

/** In a row with a habit, a cell that the formula happens to explain has still been changed. */
function brokenHabits(edition: Edition, grid: Table): Observation[] {
  const faults: Observation[] = [];
  for (const habit of edition.corrections.habits.filter(({ table }) => table === grid.name)) {
    for (const row of grid.rows) {
      const ratio = numberIn(row, "ratio") ?? 0;
      if (!habit.rows.includes(ratio)) continue;
      for (const { name: column } of restColumns(grid)) {
        const [found, expected] = [numberIn(row, column), allowedWeight(ratio, Number(column), habit.rounding)];
        if (found === undefined || found === expected || found !== computedCell(grid, row, column)) continue;
        faults.push({
          ...cellAt(grid, row, column),
          related: [habit.place],
          message: `Ratio ${ratio}, column ${column} reads ${found}, but the rounding recorded for this row gives ${expected}.`,
          found: String(found),
          expected: String(expected),
          hint: "Mend the cell, or the habit in corrections.yaml.",
        });
      }
    }
  }
  return faults;
}

/** The grid's YAML file names each row, so a dropped row or a changed ratio is found too. */
function missingRows(grid: Table): Observation[] {
  const held = new Set(grid.rows.map((row) => String(numberIn(row, "ratio"))));
  const listed = Object.keys({ ...grid.spec.grid?.ends, ...grid.spec.grid?.caps });
  return listed
    .filter((ratio) => !held.has(ratio))
    .map((ratio) => ({
      place: (grid.rows.find((row) => (numberIn(row, "ratio") ?? 0) > Number(ratio)) ?? grid.rows.at(-1) ?? grid).place,
      target: { table: grid.name, row: ratio, column: "ratio" },
      related: [{ file: grid.specFile, line: 1 }],
      message: `The grid has no row for ratio ${ratio}, although its YAML file says where that row ends.`,
      found: "",
      expected: ratio,
      hint: 'Put the row back, or remove the ratio from "ends" and "caps".',
    }));
}

/** Where the grid and what is recorded about it have come apart. */
export function faultyRecords(edition: Edition, grid: Table): Observation[] {
  return [
    ...faultyCorrections(edition, grid),
    ...faultyUnexamined(edition, grid),
    ...brokenHabits(edition, grid),
    ...missingRows(grid),
  ];
}
