import { LOST } from "../../edition/values.ts";
import {
  type CellChange,
  type Comparison,
  hasDifferences,
  isAdded,
  isLostColumn,
  isRemoved,
  type Mismatch,
  type TableDiff,
  type TextChange,
} from "../model.ts";
import type { RetimedTrain, TrainChanges } from "../trains.ts";

// What the text and the HTML report both say. The first side is A and the second B.

export interface Statement {
  subject: string;
  words: string;
}

export const amount = (count: number, noun: string): string => `${count} ${count === 1 ? noun : `${noun}s`}`;

export const signed = (size: number): string => `${size < 0 ? "−" : "+"}${Math.abs(size)}`;

export function sizePhrase({ difference, unit }: Pick<CellChange, "difference" | "unit">): string {
  if (difference === undefined) return "";
  return [signed(difference), unit === "axles" && Math.abs(difference) === 1 ? "axle" : unit].join(" ").trim();
}

export function reasonPhrase({ from, to, formula, restated, correction }: CellChange): string {
  const verdict = formula && {
    from: "A agrees with the formula",
    to: "B agrees with the formula",
    both: "each agrees with its own cap",
    neither: `the formula gives ${formula.computed}`,
  };
  return [
    from === LOST ? "lost in A" : to === LOST ? "lost in B" : formula && verdict?.[formula.agrees],
    restated && "a restatement, not the book's own words",
    correction && `${correction.kind}: ${correction.why}`,
  ]
    .filter(Boolean)
    .join("; ");
}

function counted(counts: [number, string, string][]): string {
  return counts.flatMap(([count, noun, verb]) => (count > 0 ? [`${amount(count, noun)} ${verb}`] : [])).join(", ");
}

export function tablePhrase({ rows, columns }: TableDiff): string {
  const rowsWith = (kind: CellChange["kind"]): number =>
    rows.filter(({ changes }) => changes.some((change) => change.kind === kind)).length;
  const cells = rows.reduce((sum, { changes }) => sum + changes.filter(({ kind }) => kind === "changed").length, 0);
  return counted([
    [cells, "cell", "changed"],
    [rows.filter(isAdded).length, "row", "added"],
    [rows.filter(isRemoved).length, "row", "removed"],
    [rowsWith("gained"), "row", "grew"],
    [rowsWith("dropped"), "row", "shrank"],
    [columns.filter(isAdded).length, "column", "added"],
    [columns.filter(isRemoved).length, "column", "removed"],
  ]);
}

/** What a reader must know to read a table's changes rightly. */
export function remarksOn(diff: TableDiff): string[] {
  const { key, columns, repeatedKeys } = diff;
  const lost = (side: string, isWanting: typeof isAdded): string[] => {
    const names = columns.filter((column) => isWanting(column) && isLostColumn(diff, column)).map(({ name }) => name);
    return names.length > 0 ? [`The source of ${side} has lost the columns ${names.join(", ")}.`] : [];
  };
  const repeats = `The key (${key.map(({ name }) => name).join(", ")}) repeats in ${amount(repeatedKeys, "row")}.`;
  return [
    ...(repeatedKeys > 0 ? [`${repeats} Equal rows were paired first, and the rest in order.`] : []),
    ...lost("A", isAdded),
    ...lost("B", isRemoved),
  ];
}

function mismatchPhrase(mismatch: Mismatch): string {
  return mismatch.reason === "different-lines"
    ? "about different lines"
    : `A counts ${mismatch.from} and B ${mismatch.to}`;
}

function retimedPhrase({ shift, times }: RetimedTrain): string {
  if (shift !== undefined) return `retimed, ${Math.abs(shift)} min ${shift > 0 ? "later" : "earlier"} throughout`;
  return `retimed at ${[...new Set(times.map(({ place }) => place))].join(", ")}`;
}

export function trainStatements({ added, removed, retimed, rerouted, altered }: TrainChanges): Statement[] {
  const places = (verb: string, names: string[]): string[] => (names.length > 0 ? [`${names.join(", ")} ${verb}`] : []);
  return [
    ...added.map((subject) => ({ subject, words: "added" })),
    ...removed.map((subject) => ({ subject, words: "removed" })),
    ...retimed.map((train) => ({ subject: train.train, words: retimedPhrase(train) })),
    ...rerouted.map(({ train, placesAdded, placesRemoved }) => ({
      subject: train,
      words: `rerouted: ${[...places("added", placesAdded), ...places("removed", placesRemoved)].join("; ")}`,
    })),
    ...altered.map(({ train, columns }) => ({ subject: train, words: `altered: ${columns.join(", ")}` })),
  ];
}

export const textPlace = ({ line, file }: TextChange): string => file ?? `line ${line}`;

/** One statement for each table that differs, and one for each group of those that were not gone through. */
export function summaryOf(comparison: Comparison): Statement[] {
  const { tables, same, notCompared, onlyInA, onlyInB, trains, text } = comparison;
  const listed = (subject: string, sheets: { topic: string }[], lead = ""): Statement[] =>
    sheets.length > 0 ? [{ subject, words: lead + sheets.map(({ topic }) => topic).join(", ") }] : [];
  const trainCounts = Object.entries(trains ?? {}).flatMap(([verb, { length }]) =>
    length ? [`${length} ${verb}`] : [],
  );
  return [
    ...(trains ? [{ subject: "Trains", words: trainCounts.join(", ") }] : []),
    ...tables.map((diff) => ({ subject: diff.topic, words: tablePhrase(diff) })),
    ...(text.length > 0 ? [{ subject: "Text", words: amount(text.length, "correction") }] : []),
    ...[...new Set(notCompared.map(mismatchPhrase))].flatMap((reason) =>
      listed(
        "Not compared",
        notCompared.filter((mismatch) => mismatchPhrase(mismatch) === reason),
        `${reason}: `,
      ),
    ),
    ...listed("Only in A", onlyInA),
    ...listed("Only in B", onlyInB),
    ...(hasDifferences(comparison) ? listed("The same", same) : []),
  ];
}

export function verdictOf(comparison: Comparison): string | undefined {
  return hasDifferences(comparison) ? undefined : `No differences in ${amount(comparison.same.length, "table")}.`;
}
