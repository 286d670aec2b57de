import { UsageError } from "../diagnostics.ts";
import type { Column, Row } from "../edition/model.ts";
import { bareValue, columnIdentity, meaningOf, numberOf } from "./meaning.ts";
import { type CellChange, type ColumnPair, cellOf, isPaired, type Pair, type Sheet, type TableDiff } from "./model.ts";
import { type Identity, inAscendingOrder, pairUp } from "./pairing.ts";
import { isGrid, partOf } from "./sheet.ts";
import { respelled } from "./train-cells.ts";

export interface TableOptions {
  key?: string[];
  /** Two readings of one book have the same rows, even where a correction changes a key. */
  isSameBook?: boolean;
}

function pairColumns(a: Sheet, b: Sheet): ColumnPair[] {
  const pairs = pairUp(
    a.columns,
    b.columns,
    ({ name }) => name,
    ({ name }) => columnIdentity(name),
  );
  const ordered = isGrid(a.topic) ? inAscendingOrder(pairs, b.columns, ({ name }) => Number(name) || 0) : pairs;
  return ordered.map((pair) => {
    const sides = [pair.a, pair.b].filter((column) => column !== undefined);
    const first = sides[0] as Column;
    return { ...(sides.find(({ type }) => type !== "text") ?? first), name: first.name, ...pair };
  });
}

function namedColumn(name: string, shared: ColumnPair[]): ColumnPair {
  const column =
    shared.find((pair) => pair.name === name) ??
    shared.find((pair) => columnIdentity(pair.name) === columnIdentity(name));
  if (column) return column;
  const names = shared.map((pair) => pair.name).join(", ");
  throw new UsageError(
    `The key "${name}" is not a column of both tables.`,
    names ? `Both have: ${names}.` : "They have no column in common.",
  );
}

function keyColumns(a: Sheet, b: Sheet, shared: ColumnPair[], asked: string[] | undefined): ColumnPair[] {
  if (asked?.length) return asked.map((name) => namedColumn(name, shared));
  const own = [
    ...a.key.flatMap((name) => shared.filter((column) => column.a?.name === name)),
    ...b.key.flatMap((name) => shared.filter((column) => column.b?.name === name)),
  ];
  return own.length > 0 ? [...new Set(own)] : shared.slice(0, 1);
}

const textAt = (row: Row, column: ColumnPair, side: "a" | "b"): string =>
  row.cells[column[side]?.name ?? ""]?.text ?? "";

type Both<T> = Record<"a" | "b", T>;

interface Keys {
  ids: string[];
  /** Each row's name in a report, where a repeated one is numbered. */
  labels: Map<Row, string>;
  repeated: Set<string>;
  repeats: number;
}

function keysOf(rows: Row[], key: ColumnPair[], side: "a" | "b"): Keys {
  const seen = new Map<string, number>();
  const repeated = new Set<string>();
  const labels = new Map<Row, string>();
  const ids = rows.map((row) => {
    const texts = key.map((column) => textAt(row, column, side));
    const values = key.map((column, index) => bareValue(column, texts[index] ?? ""));
    const id = values.join("\0");
    const label = key
      .map(({ type }, index) => (type === "text" ? texts : values)[index])
      .filter(Boolean)
      .join(" / ");
    const occurrence = (seen.get(id) ?? 0) + 1;
    seen.set(id, occurrence);
    if (occurrence > 1) repeated.add(id);
    labels.set(row, occurrence > 1 ? `${label} #${occurrence}` : label);
    return id;
  });
  return { ids, labels, repeated, repeats: rows.length - seen.size };
}

/**
 * Under a repeated key, equal rows pair first, so that one added among them does not shift all the rest;
 * and where a topic has several tables, rows pair within the table of the same name before they pair across.
 */
function rounds(keys: Both<Keys>, shared: ColumnPair[], sheets: Both<Sheet>): Identity<Row>[] {
  const byKey: Identity<Row> = (_, side, index) => keys[side].ids[index];
  if (keys.a.repeats + keys.b.repeats === 0) return [byKey];
  const byRepeatedKey: Identity<Row> = (_, side, index) => {
    const id = keys[side].ids[index] ?? "";
    return keys.a.repeated.has(id) || keys.b.repeated.has(id) ? id : undefined;
  };
  const refined =
    (identity: Identity<Row>, detail: (row: Row, side: "a" | "b") => unknown): Identity<Row> =>
    (row, side, index) => {
      const id = identity(row, side, index);
      return id === undefined ? undefined : JSON.stringify([id, detail(row, side)]);
    };
  const byContent = refined(byRepeatedKey, (row, side) =>
    shared.map((column) => meaningOf(column, textAt(row, column, side))),
  );
  if (sheets.a.parts.length === 1 || sheets.b.parts.length === 1) return [byContent, byKey];
  const part = (row: Row, side: "a" | "b"): unknown => partOf(sheets[side], row).name;
  return [refined(byContent, part), refined(byRepeatedKey, part), byContent, byKey];
}

function changesIn(row: Pair<Row>, shared: ColumnPair[], topic: string): CellChange[] {
  const changes: CellChange[] = [];
  for (const column of shared) {
    const from = cellOf(row, column, "a")?.text ?? "";
    const to = cellOf(row, column, "b")?.text ?? "";
    if (from === to) continue;
    const [before, after] = [from, to].map((text) => meaningOf(column, respelled(topic, column.name, text)));
    if (before === after) continue;
    const kind = !isGrid(topic) || (before && after) ? "changed" : after ? "gained" : "dropped";
    changes.push({ column, from, to, kind });
  }
  return changes;
}

export function diffSheets(a: Sheet, b: Sheet, options: TableOptions = {}): TableDiff {
  const columns = pairColumns(a, b);
  const shared = columns.filter(isPaired);
  const key = keyColumns(a, b, shared, options.key);
  const keys = { a: keysOf(a.rows, key, "a"), b: keysOf(b.rows, key, "b") };

  const pairs = options.isSameBook
    ? a.rows.map((row, index) => ({ a: row, b: b.rows[index] }))
    : pairUp(a.rows, b.rows, ...(key.length > 0 ? rounds(keys, shared, { a, b }) : []));

  const [first] = key;
  const figure = (row: Row, side: "a" | "b"): number => (first && numberOf(first, textAt(row, first, side))) ?? NaN;

  const rows = (isGrid(a.topic) ? inAscendingOrder(pairs, b.rows, figure) : pairs).map((pair) => ({
    a: pair.a,
    b: pair.b,
    key: (pair.a ? keys.a.labels.get(pair.a) : keys.b.labels.get(pair.b as Row)) ?? "",
    changes: isPaired(pair) ? changesIn(pair, shared, a.topic) : [],
  }));
  const repeatedKeys = options.isSameBook || key.length === 0 ? 0 : Math.max(keys.a.repeats, keys.b.repeats);
  return { topic: a.topic, a, b, key, columns, rows, repeatedKeys };
}
