import type { Cell, Column, Edition, Row, Table } from "../edition/model.ts";
import type { TrainChanges } from "./trains.ts";

/** What is compared: a book in one reading, or a table file. */
export interface Side {
  label: string;
  tables: Table[];
  edition?: Edition;
}

/** All of a side's tables under one topic, as one table. */
export interface Sheet {
  topic: string;
  parts: Table[];
  columns: Column[];
  key: string[];
  rows: Row[];
}

/** Without `a` it was added, and without `b` removed. */
export interface Pair<T> {
  a?: T;
  b?: T;
}

export type ColumnPair = Column & Pair<Column>;

export interface CellChange {
  column: ColumnPair;
  from: string;
  to: string;
  /** In a grid a blank only means that the row has ended, so a cell can be gained or dropped without being changed. */
  kind: "changed" | "gained" | "dropped";
  difference?: number;
  unit?: string;
  /** What the brake formula gives, by the second side's caps, and which side holds what it should. */
  formula?: { computed: number; agrees: "from" | "to" | "both" | "neither" };
  /** A side holds a restatement of its book's words, so the books themselves may agree. */
  restated?: true;
  /** Between two readings: the reason that corrections.yaml gives. */
  correction?: { kind: "misreading" | "misprint"; why: string };
}

export interface RowPair extends Pair<Row> {
  key: string;
  changes: CellChange[];
}

/** Two sheets laid over each other: every row and column of both, in the first one's order. */
export interface TableDiff {
  topic: string;
  a: Sheet;
  b: Sheet;
  key: ColumnPair[];
  columns: ColumnPair[];
  rows: RowPair[];
  /** Rows whose key another row of their side has before them. */
  repeatedKeys: number;
}

export type Mismatch = { topic: string } & (
  | { reason: "different-units"; from: "tons" | "axles"; to: "tons" | "axles" }
  | { reason: "different-lines" }
);

/** A correction outside the tables' cells that one reading has and the other lacks. */
export interface TextChange {
  /** A line of the transcription, or else a file of the book. */
  line?: number;
  file?: string;
  from: string;
  to: string;
  kind: "misreading" | "misprint";
  why: string;
}

export interface Comparison {
  a: Side;
  b: Side;
  /** The tables that differ. */
  tables: TableDiff[];
  same: TableDiff[];
  notCompared: Mismatch[];
  onlyInA: Sheet[];
  onlyInB: Sheet[];
  trains?: TrainChanges;
  text: TextChange[];
}

export const isAdded = ({ a }: Pair<unknown>): boolean => a === undefined;
export const isRemoved = ({ b }: Pair<unknown>): boolean => b === undefined;
export const isPaired = (pair: Pair<unknown>): boolean => !isAdded(pair) && !isRemoved(pair);
export const rowDiffers = (row: RowPair): boolean => !isPaired(row) || row.changes.length > 0;

export function cellOf(row: Pair<Row>, column: ColumnPair, side: "a" | "b"): Cell | undefined {
  const name = column[side]?.name;
  return name === undefined ? undefined : row[side]?.cells[name];
}

/** A cell's text on the given side, or on the other where this one lacks the row or the column. */
export function shownText(row: Pair<Row>, column: ColumnPair, side: "a" | "b" = "b"): string {
  return (cellOf(row, column, side) ?? cellOf(row, column, side === "a" ? "b" : "a"))?.text ?? "";
}

/** A grid column that one side lacks only because its source has lost it. */
export function isLostColumn({ a, b }: TableDiff, column: ColumnPair): boolean {
  const { parts } = isAdded(column) ? a : b;
  return !isPaired(column) && parts.some(({ spec }) => spec.grid?.reconstructed.includes(Number(column.name)));
}

export function hasDifferences({ tables, notCompared, onlyInA, onlyInB, text }: Comparison): boolean {
  return [tables, notCompared, onlyInA, onlyInB, text].some((list) => list.length > 0);
}
