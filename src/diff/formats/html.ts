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

const CHANGE_STATUS = { changed: "changed", gained: "added", dropped: "removed" };

const cellId = (table: string, row: number, column: number): string => `${table}-${row + 1}-${column + 1}`;

function cellValues(diff: TableDiff, row: RowPair, column: ColumnPair, id: string): object {
  const change = row.changes.find((candidate) => candidate.column === column);
  const text = shownText(row, column);
  const status = change ? CHANGE_STATUS[change.kind] : text && (statusOf(row) || statusOf(column));
  return {
    classes: [status, isNumeric(column.type) && "figure"].filter(Boolean).join(" "),
    id,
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
  const id = `table-${index + 1}`;
  const explained = diff.rows.flatMap(({ key, changes }, row) =>
    changes.flatMap((change) => {
      const [reason, size] = [reasonPhrase(change), sizePhrase(change)];
      const cell = cellId(id, row, columns.indexOf(change.column));
      return reason ? [{ ...change, key, column: change.column.name, cell, size, reason }] : [];
    }),
  );
  return {
    id,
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
    rows: diff.rows.map((row, y) => {
      const status = statusOf(row) || (rowDiffers(row) ? "changed" : "same");
      return {
        status,
        sign: SIGNS[status],
        cells: columns.map((column, x) => cellValues(diff, row, column, cellId(id, y, x))),
      };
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
