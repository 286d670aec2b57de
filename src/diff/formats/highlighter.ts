import { UsageError } from "../../diagnostics.ts";
import { guardFormula, toCsv } from "../../export/csv.ts";
import {
  type ColumnPair,
  type Comparison,
  isAdded,
  isPaired,
  isRemoved,
  type RowPair,
  rowDiffers,
  shownText,
  type TableDiff,
} from "../model.ts";
import { summaryOf } from "./phrases.ts";

const GAP = "...";

/** The shortest arrow that none of the row's cells holds. */
function arrowFor(row: RowPair, columns: ColumnPair[]): string {
  const texts = columns.flatMap((column) => [shownText(row, column, "a"), shownText(row, column, "b")]);
  let arrow = "->";
  while (texts.some((text) => text.includes(arrow))) arrow = `-${arrow}`;
  return arrow;
}

function diffRow(row: RowPair, columns: ColumnPair[]): string[] {
  const texts = columns.map((column) => guardFormula(shownText(row, column, "a")));
  if (!isPaired(row)) return [isAdded(row) ? "+++" : "---", ...texts];
  if (row.changes.length === 0) return [columns.some(isAdded) ? "+" : "", ...texts];
  const arrow = arrowFor(row, columns);
  for (const { column, from, to } of row.changes) {
    // No formula can begin with an arrow, and a guard before it would be read as the old value.
    texts[columns.indexOf(column)] = from === "" ? arrow + to : guardFormula(from + arrow + to);
  }
  return [arrow, ...texts];
}

/** The table that was named, else the only one that differs, else the only one that there is. */
function onlyTable(comparison: Comparison, topic: string | undefined): TableDiff {
  const { tables, same, notCompared, onlyInA, onlyInB } = comparison;
  const compared = [...tables, ...same];
  const unpaired = [...notCompared, ...onlyInA, ...onlyInB];
  const candidates = topic ? compared.filter((diff) => diff.topic === topic) : tables.length > 0 ? tables : same;
  if (candidates.length === 1 && (topic || unpaired.length === 0)) return candidates[0] as TableDiff;
  if (!topic && compared.length > 0) {
    const hint = `${tables.length > 0 ? "These differ" : "These are the same"}: ${candidates.map((diff) => diff.topic).join(", ")}.`;
    throw new UsageError("A CSV diff holds one table; name it with --table.", hint);
  }
  const reasons = summaryOf(comparison).map(({ subject, words }) => `${subject}: ${words}.`);
  throw new UsageError("A CSV diff needs a table that can be compared.", reasons.join(" ") || "Neither side has one.");
}

/** One table in the highlighter format: the rows that differ, each with its neighbours, by which a patch finds it. */
export function toHighlighter(comparison: Comparison, topic?: string): string {
  const { columns, rows } = onlyTable(comparison, topic);
  const schema = columns.map((column) => (isAdded(column) ? "+++" : isRemoved(column) ? "---" : ""));
  const lines = [["@@", ...columns.map(({ name }) => guardFormula(name))]];
  if (schema.some(Boolean)) lines.unshift(["!", ...schema]);
  const differs = rows.map((row) => rowDiffers(row) || schema.includes("+++"));
  if (!differs.includes(true)) return toCsv(lines);
  rows.forEach((row, index) => {
    if (differs[index - 1] || differs[index] || differs[index + 1]) lines.push(diffRow(row, columns));
    else if (lines.at(-1)?.[0] !== GAP) lines.push([GAP, ...columns.map(() => GAP)]);
  });
  return toCsv(lines);
}
