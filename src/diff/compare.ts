import { resolve } from "node:path";
import { UsageError } from "../diagnostics.ts";
import type { Edition } from "../edition/model.ts";
import { explainChanges, explainCorrections, textChanges } from "./explain.ts";
import { type Comparison, isPaired, rowDiffers, type Side } from "./model.ts";
import { type DiffReport, reportOf } from "./report.ts";
import { mismatchFinder } from "./scope.ts";
import { sheetOf } from "./sheet.ts";
import { diffSheets } from "./table.ts";
import { TRAIN_TABLES, trainChanges } from "./trains.ts";

export interface DiffOptions {
  /** One topic only. "trains" takes their times along. */
  table?: string;
  /** The columns that tell rows apart, instead of the table's own key. */
  key?: string[];
}

function chosenTopics(a: Side, b: Side, { table, key }: DiffOptions): string[] {
  const topics = [...new Set([...a.tables, ...b.tables].map(({ topic }) => topic))].sort();
  const hint = topics.length > 0 ? `The topics are: ${topics.join(", ")}.` : "Neither has any table.";
  if (table === undefined) {
    if (key?.length && topics.length > 1) throw new UsageError("A key is for one table; name it with --table.", hint);
    return topics;
  }
  if (!topics.includes(table)) throw new UsageError(`Neither side has a table under the topic "${table}".`, hint);
  return table === "trains" && a.edition && b.edition ? TRAIN_TABLES : [table];
}

/** The two editions, where they are readings of one book. */
function readingsOfOneBook({ edition: a }: Side, { edition: b }: Side): [Edition, Edition] | undefined {
  if (!a || !b || resolve(a.folder) !== resolve(b.folder) || a.tables.length !== b.tables.length) return undefined;
  // A program may have loaded one folder twice, before and after an edit.
  const keysOf = ({ tables }: Edition): string => JSON.stringify(tables.map(({ rows }) => rows.map(({ key }) => key)));
  return a.reading !== b.reading && keysOf(a) === keysOf(b) ? [a, b] : undefined;
}

export function compareSides(a: Side, b: Side, options: DiffOptions = {}): Comparison {
  const readings = readingsOfOneBook(a, b);
  const mismatchOf = mismatchFinder(a, b);
  const text = readings && options.table === undefined ? textChanges(...readings) : [];
  const result: Comparison = { a, b, tables: [], same: [], notCompared: [], onlyInA: [], onlyInB: [], text };
  for (const topic of chosenTopics(a, b, options)) {
    const [from, to] = [sheetOf(a, topic), sheetOf(b, topic)];
    if (!from || !to) {
      if (from) result.onlyInA.push(from);
      if (to) result.onlyInB.push(to);
      continue;
    }
    const key = topic === (options.table ?? topic) ? options.key : undefined;
    const mismatch = readings || key?.length ? undefined : mismatchOf(from, to);
    if (mismatch) {
      result.notCompared.push(mismatch);
      continue;
    }
    const diff = diffSheets(from, to, { key, isSameBook: readings !== undefined });
    explainChanges(diff, a, b);
    if (readings) explainCorrections(diff, ...readings);
    (diff.columns.every(isPaired) && !diff.rows.some(rowDiffers) ? result.same : result.tables).push(diff);
  }
  return { ...result, trains: trainChanges([...result.tables, ...result.same], result.onlyInA, result.onlyInB) };
}

export function bookSide(edition: Edition, name = edition.id): Side {
  return { label: `${name}@${edition.reading}`, tables: edition.tables, edition };
}

/** What changed from one edition to another, each in the reading that it is given in, as `diff --format json` has it. */
export function diffEditions(a: Edition, b: Edition, options: DiffOptions = {}): DiffReport {
  return reportOf(compareSides(bookSide(a), bookSide(b), options));
}
