import { compareGrid, type Deviation, formulaOf, formulaValue } from "../../brake/grid.ts";
import { recordOf } from "../../brake/recorded.ts";
import { type Edition, READINGS, type Reading, type Table } from "../../edition/model.ts";
import { numberIn, tablesOf } from "../../edition/tables.ts";
import { cellAt, type Finding } from "../finding.ts";
import { settlingHint } from "../left.ts";
import { faultyRecords } from "./grid-records.ts";

export interface GridReport {
  cells: number;
  /** `transcribed` is null for a cell that is missing. After a row's end, `computed` is what the formula would give. */
  deviations: { row: number; column: number; transcribed: number | null; computed: number }[];
}

export const GRID_RULE = "brake-grid";

const HELD_BY: Record<string, Reading[]> = { misreading: ["transcribed"], misprint: ["transcribed", "printed"] };

function describe(grid: Table, { row, column, transcribed, computed }: Deviation): Finding {
  const [heading, rounding] =
    formulaOf(grid) === "tons" ? ["brake force", "rounded"] : ["brake axles", "rounded down and capped"];
  const reading = transcribed === undefined ? "is empty" : `reads ${transcribed}`;
  const derivation =
    computed === undefined
      ? "the row has ended"
      : `the formula gives ${computed} (100 × ${column} ÷ ${row.cells.ratio?.text}, ${rounding})`;
  return {
    rule: GRID_RULE,
    ...cellAt(grid, row, column),
    message: `Ratio ${row.cells.ratio?.text}, column ${column} (${heading}) ${reading}, but ${derivation}.`,
    found: String(transcribed ?? ""),
    expected: String(computed ?? ""),
    open: true,
  };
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
      const finding = describe(grid, deviation);
      if (record) {
        const readings = HELD_BY[record.kind] ?? [...READINGS];
        findings.push({ ...finding, open: false, settled: record.kind, why: record.why, readings });
      } else findings.push({ ...finding, hint: settlingHint(finding) });
    }
    findings.push(...faultyRecords(edition, grid).map((fault) => ({ rule: GRID_RULE, open: true, ...fault })));
  }
  return { grid: report, findings };
}
