import { allowedWeight } from "../../brake/formula.ts";
import { compareGrid, computedCell, type Deviation, formulaOf, formulaValue } from "../../brake/grid.ts";
import { recordOf } from "../../brake/recorded.ts";
import { changesIn } from "../../edition/changes.ts";
import type { Edition, Table } from "../../edition/model.ts";
import { numberIn, tablesOf } from "../../edition/tables.ts";
import type { Finding } from "../finding.ts";

export interface GridReport {
  cells: number;
  /** `transcribed` is null for a cell that is missing. After a row's end, `computed` is what the formula would give. */
  deviations: { row: number; column: number; transcribed: number | null; computed: number }[];
}

const RULE = "brake-grid";

function describe(grid: Table, { row, column, transcribed, computed }: Deviation): Omit<Finding, "open"> {
  const [heading, rounding] =
    formulaOf(grid) === "tons" ? ["brake force", "rounded"] : ["brake axles", "rounded down and capped"];
  const reading = transcribed === undefined ? "is empty" : `reads ${transcribed}`;
  const derivation =
    computed === undefined
      ? "the row has ended"
      : `the formula gives ${computed} (100 × ${column} ÷ ${row.cells.ratio?.text}, ${rounding})`;
  return {
    rule: RULE,
    place: { ...row.place, column },
    target: { table: grid.name, row: row.key, column },
    message: `Ratio ${row.cells.ratio?.text}, column ${column} (${heading}) ${reading}, but ${derivation}.`,
    found: String(transcribed ?? ""),
    expected: String(computed ?? ""),
    hint: "Mend the cell if it was mistyped, or record it in corrections.yaml as a misreading or a misprint.",
  };
}

/** A record must still describe its cell, and must lead to the formula's value. */
function faultyRecords(edition: Edition, grid: Table): Finding[] {
  const changes = changesIn(edition, "corrected").filter(({ table }) => table === grid.name);
  return changes.flatMap((change, index): Finding[] => {
    const row = grid.rows.find(({ key }) => key === change.row);
    const column = change.column ?? "";
    if (!row || column === "ratio") return [];
    const isHere = (other: typeof change): boolean => other.row === change.row && other.column === column;
    const held = changes.slice(0, index).findLast(isHere)?.to ?? String(numberIn(row, column) ?? "");
    const computed = String(computedCell(grid, row, column) ?? "");
    const where = `Ratio ${row.key}, column ${column}`;
    const base = {
      rule: RULE,
      target: { table: grid.name, row: row.key, column },
      open: true,
      hint: "Mend the cell or the correction.",
    };
    if (held !== change.from) {
      const message = `${where} reads ${held || "nothing"}, but corrections.yaml records that it reads ${change.from || "nothing"}.`;
      return [
        {
          ...base,
          place: { ...row.place, column },
          related: [change.correction.place],
          message,
          found: held,
          expected: change.from,
        },
      ];
    }
    const isLast = !changes.slice(index + 1).some(isHere);
    const isKept = edition.corrections.left.some(
      (entry) =>
        entry.table === grid.name && entry.row === row.key && entry.column === column && entry.found === change.to,
    );
    if (!isLast || isKept || change.to === computed) return [];
    const message = `${where} is corrected to ${change.to || "nothing"}, but the formula gives ${computed || "nothing"}.`;
    return [
      { ...base, place: change.correction.place, related: [row.place], message, found: change.to, expected: computed },
    ];
  });
}

/** In a row with a habit, a cell that the formula happens to explain has still been changed. */
function brokenHabits(edition: Edition, grid: Table): Finding[] {
  return edition.corrections.habits
    .filter(({ table }) => table === grid.name)
    .flatMap((habit) =>
      grid.rows.flatMap((row) =>
        grid.columns.flatMap(({ name: column, rest }): Finding[] => {
          const [ratio = 0, found] = [numberIn(row, "ratio"), numberIn(row, column)];
          if (!rest || !habit.rows.includes(ratio) || found === undefined || found !== computedCell(grid, row, column))
            return [];
          const expected = allowedWeight(ratio, Number(column), habit.rounding);
          if (found === expected) return [];
          const message = `Ratio ${ratio}, column ${column} reads ${found}, but the rounding recorded for this row gives ${expected}.`;
          const target = { table: grid.name, row: row.key, column };
          const hint = "Mend the cell, or the habit in corrections.yaml.";
          return [
            {
              rule: RULE,
              place: { ...row.place, column },
              target,
              related: [habit.place],
              message,
              found: `${found}`,
              expected: `${expected}`,
              hint,
              open: true,
            },
          ];
        }),
      ),
    );
}

/** Compares each transcribed grid with the formula, cell by cell. */
export function checkGrids(edition: Edition): { grid: GridReport; findings: Finding[] } {
  const report: GridReport = { cells: 0, deviations: [] };
  const findings: Finding[] = [];
  for (const grid of tablesOf(edition, "brake-grid")) {
    const { cells, deviations } = compareGrid(grid);
    report.cells += cells;
    for (const deviation of deviations) {
      const [row, column] = [numberIn(deviation.row, "ratio") ?? 0, Number(deviation.column)];
      report.deviations.push({
        row,
        column,
        transcribed: deviation.transcribed ?? null,
        computed: row ? formulaValue(grid, row, column) : 0,
      });
      const record = recordOf(edition, grid, deviation);
      findings.push({ ...describe(grid, deviation), open: !record, settled: record?.kind });
    }
    findings.push(...faultyRecords(edition, grid), ...brokenHabits(edition, grid));
  }
  return { grid: report, findings };
}
