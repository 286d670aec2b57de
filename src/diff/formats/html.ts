import { readFileSync } from "node:fs";
import Handlebars from "handlebars";
import { isNumeric } from "../../edition/values.ts";
import { packageFile } from "../../package-files.ts";
import {
  type ColumnPair,
  type Comparison,
  isAdded,
  isRemoved,
  type Pair,
  type RowPair,
  rowDiffers,
  shownText,
  type TableDiff,
} from "../model.ts";
import { isGrid } from "../sheet.ts";
import {
  reasonPhrase,
  remarksOn,
  sizePhrase,
  summaryOf,
  tablePhrase,
  textPlace,
  trainStatements,
  verdictOf,
} from "./phrases.ts";

const statusOf = (pair: Pair<unknown>): string => (isAdded(pair) ? "added" : isRemoved(pair) ? "removed" : "");
const SIGNS: Record<string, string> = { added: "+", removed: "−", changed: "≠" };

function cellValues(diff: TableDiff, row: RowPair, column: ColumnPair): object {
  const change = row.changes.find((candidate) => candidate.column === column);
  const text = shownText(row, column);
  const status = change ? "changed" : text && (statusOf(row) || statusOf(column));
  return {
    classes: [status, isNumeric(column.type) && "figure"].filter(Boolean).join(" "),
    heads: column === diff.key[0],
    from: change ? change.from : status === "removed" && text,
    to: change ? change.to : status === "added" && text,
    text: status ? "" : text,
    size: change && sizePhrase(change),
    reason: change && reasonPhrase(change),
  };
}

function tableValues(diff: TableDiff, index: number): object {
  // The key comes first, since it is what stays in sight when a wide table is scrolled.
  const columns = [...new Set([...diff.key, ...diff.columns])];
  const explained = diff.rows.flatMap(({ key, changes }) =>
    changes.flatMap((change) => {
      const [reason, size] = [reasonPhrase(change), sizePhrase(change)];
      return reason ? [{ key, column: change.column.name, from: change.from, to: change.to, size, reason }] : [];
    }),
  );
  return {
    id: `table-${index + 1}`,
    topic: diff.topic,
    summary: tablePhrase(diff),
    remarks: remarksOn(diff),
    grid: isGrid(diff.topic),
    keyName: diff.key.map(({ name }) => name).join(" / "),
    columns: columns.map((column) => ({
      name: column.name,
      status: statusOf(column),
      sign: SIGNS[statusOf(column)],
      figure: isNumeric(column.type),
    })),
    rows: diff.rows.map((row) => {
      const status = statusOf(row) || (rowDiffers(row) ? "changed" : "same");
      return { status, sign: SIGNS[status], cells: columns.map((column) => cellValues(diff, row, column)) };
    }),
    explained,
  };
}

/** One page that needs no other file and runs no script. */
export function toHtml(comparison: Comparison): string {
  const { a, b, tables, trains, text } = comparison;
  // The summary has the trains first, then the tables, then the text.
  const targets = [...(trains ? ["trains"] : []), ...tables.map((_, index) => `table-${index + 1}`)];
  if (text.length > 0) targets.push("text");
  return Handlebars.compile(readFileSync(packageFile("templates", "diff.html"), "utf8"))({
    a: a.label,
    b: b.label,
    verdict: verdictOf(comparison),
    summary: summaryOf(comparison).map((statement, index) => ({ ...statement, target: targets[index] })),
    trains: trains && trainStatements(trains),
    tables: tables.map(tableValues),
    text: text.map((change) => ({ ...change, place: textPlace(change) })),
  });
}
