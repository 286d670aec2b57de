import type { Row, Table } from "../edition/model.ts";
import { numberIn } from "../edition/tables.ts";
import { hasColumn, runsOf } from "./rows.ts";

/** A row's place along its line, in metres. */
export interface Post {
  row: Row;
  column: string;
  km: number;
  /** Where a stretch ends. */
  to?: number;
}

// The columns that place a row, the best first.
const POST_COLUMNS: Record<string, string[]> = {
  crossings: ["km"],
  "gradient-speeds": ["from"],
  "line-description": ["km"],
  "orientation-boards": ["up", "down"],
  "speed-restrictions": ["from"],
  "whistle-boards": ["at", "up", "down"],
};

const RUN_COLUMNS = ["line", "direction", "timetable-speed"];

function runColumns(table: Table): string[] {
  // A restriction's direction tells which trains it is for, not which way the list runs.
  const columns = table.topic === "speed-restrictions" ? ["line"] : RUN_COLUMNS;
  return columns.filter((name) => hasColumn(table, name));
}

/** Whether the table says where one line ends and the next begins. */
export function namesItsLines(table: Table): boolean {
  return runColumns(table).some((name) => name !== "timetable-speed");
}

/** A table's km posts, one list for each line or direction. */
export function postRuns(table: Table): Post[][] {
  const columns = Object.hasOwn(POST_COLUMNS, table.topic) ? POST_COLUMNS[table.topic] : undefined;
  if (!columns) return [];
  return runsOf(table, runColumns(table)).map((rows) =>
    rows.flatMap((row) => {
      const column = columns.find((name) => numberIn(row, name) !== undefined);
      return column ? [{ row, column, km: numberIn(row, column) ?? 0, to: numberIn(row, "to") }] : [];
    }),
  );
}
