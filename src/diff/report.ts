import {
  type CellChange,
  type Comparison,
  hasDifferences,
  isAdded,
  isRemoved,
  type Mismatch,
  type TableDiff,
  type TextChange,
} from "./model.ts";
import type { TrainChanges } from "./trains.ts";

export interface ChangedCell extends Omit<CellChange, "column" | "kind"> {
  row: string;
  column: string;
}

/** The cells that a grid's row gained or lost. */
export interface ResizedRow {
  row: string;
  cells: { column: string; value: string }[];
}

export interface TableReport {
  topic: string;
  key: string[];
  rowsAdded: string[];
  rowsRemoved: string[];
  columnsAdded: string[];
  columnsRemoved: string[];
  changed: ChangedCell[];
  rowsGrown: ResizedRow[];
  rowsShrunk: ResizedRow[];
}

export interface DiffReport {
  from: string;
  to: string;
  differs: boolean;
  /** The tables that were compared and differ. */
  tables: TableReport[];
  same: string[];
  notCompared: Mismatch[];
  tablesAdded: string[];
  tablesRemoved: string[];
  trains: TrainChanges;
  text: TextChange[];
}

function resizedRows({ rows }: TableDiff, kind: "gained" | "dropped"): ResizedRow[] {
  return rows.flatMap(({ key, changes }) => {
    const cells = changes
      .filter((change) => change.kind === kind)
      .map(({ column, from, to }) => ({ column: column.name, value: kind === "gained" ? to : from }));
    return cells.length > 0 ? [{ row: key, cells }] : [];
  });
}

function tableReport(diff: TableDiff): TableReport {
  const { topic, key, rows, columns } = diff;
  return {
    topic,
    key: key.map(({ name }) => name),
    rowsAdded: rows.filter(isAdded).map((row) => row.key),
    rowsRemoved: rows.filter(isRemoved).map((row) => row.key),
    columnsAdded: columns.filter(isAdded).map(({ name }) => name),
    columnsRemoved: columns.filter(isRemoved).map(({ name }) => name),
    changed: rows.flatMap((row) =>
      row.changes.flatMap(({ kind, column, ...change }) =>
        kind === "changed" ? [{ row: row.key, column: column.name, ...change }] : [],
      ),
    ),
    rowsGrown: resizedRows(diff, "gained"),
    rowsShrunk: resizedRows(diff, "dropped"),
  };
}

export function reportOf(comparison: Comparison): DiffReport {
  const topics = (tables: { topic: string }[]): string[] => tables.map(({ topic }) => topic);
  return {
    from: comparison.a.label,
    to: comparison.b.label,
    differs: hasDifferences(comparison),
    tables: comparison.tables.map(tableReport),
    same: topics(comparison.same),
    notCompared: comparison.notCompared,
    tablesAdded: topics(comparison.onlyInB),
    tablesRemoved: topics(comparison.onlyInA),
    trains: comparison.trains ?? { added: [], removed: [], retimed: [], rerouted: [], altered: [] },
    text: comparison.text,
  };
}
