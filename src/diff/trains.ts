import type { Row } from "../edition/model.ts";
import { type CellChange, isAdded, isRemoved, type RowPair, type Sheet, type TableDiff } from "./model.ts";

export interface RetimedTrain {
  train: string;
  /** In minutes, where every time that both sides have moved alike. */
  shift?: number;
  times: { place: string; event: string; from: string; to: string; difference?: number }[];
}

export interface TrainChanges {
  added: string[];
  removed: string[];
  retimed: RetimedTrain[];
  /** Trains that gained or lost a row of their timetable. */
  rerouted: { train: string; placesAdded: string[]; placesRemoved: string[] }[];
  /** Trains with other changes, and the columns that hold them: days, track, weight and so on. */
  altered: { train: string; columns: string[] }[];
}

export const TRAIN_TABLES = ["trains", "train-times"];

const textOf = (row: Row | undefined, column: string): string => row?.cells[column]?.text ?? "";
export const trainOf = (row: RowPair): string => textOf(row.b ?? row.a, "train");
const placeOf = (row: RowPair): string => textOf(row.b ?? row.a, "signature");

const EVENTS = ["arrival", "departure"];
const isTime = ({ column }: CellChange): boolean => EVENTS.includes(column.name);

function byTrain(rows: RowPair[]): Map<string, RowPair[]> {
  const trains = new Map<string, RowPair[]>();
  for (const row of rows) {
    const train = trainOf(row);
    if (!trains.get(train)?.push(row)) trains.set(train, [row]);
  }
  return trains;
}

function retiming(train: string, rows: RowPair[]): RetimedTrain | undefined {
  const times = rows.flatMap((row) =>
    row.changes
      .filter(isTime)
      .map(({ column, from, to, difference }) => ({ place: placeOf(row), event: column.name, from, to, difference })),
  );
  const [first] = times;
  if (!first) return undefined;
  const kept = rows.flatMap((row) => EVENTS.filter((event) => textOf(row.a, event) && textOf(row.b, event)));
  const isShifted = times.length === kept.length && times.every(({ difference }) => difference === first.difference);
  return { train, shift: isShifted ? first.difference : undefined, times };
}

const inNumberOrder = (trains: string[]): string[] => trains.sort(new Intl.Collator("sv", { numeric: true }).compare);

const trainsIn = (sheets: Sheet[]): Set<string> =>
  new Set(
    sheets
      .filter(({ topic }) => TRAIN_TABLES.includes(topic))
      .flatMap(({ rows }) => rows.map((row) => textOf(row, "train"))),
  );

/** What the changed rows of `trains` and `train-times` mean for each train. Undefined where no train changed. */
export function trainChanges(compared: TableDiff[], onlyInA: Sheet[], onlyInB: Sheet[]): TrainChanges | undefined {
  const before = trainsIn([...compared.map(({ a }) => a), ...onlyInA]);
  const after = trainsIn([...compared.map(({ b }) => b), ...onlyInB]);
  if (before.size + after.size === 0) return undefined;
  const [headings, timetables] = TRAIN_TABLES.map((name) =>
    byTrain(compared.find(({ topic }) => topic === name)?.rows ?? []),
  );
  const changes: TrainChanges = {
    added: inNumberOrder([...after].filter((train) => !before.has(train))),
    removed: inNumberOrder([...before].filter((train) => !after.has(train))),
    retimed: [],
    rerouted: [],
    altered: [],
  };
  for (const train of inNumberOrder([...after].filter((number) => before.has(number)))) {
    const rows = timetables?.get(train) ?? [];
    const retimed = retiming(train, rows);
    if (retimed) changes.retimed.push(retimed);
    const [placesAdded, placesRemoved] = [rows.filter(isAdded).map(placeOf), rows.filter(isRemoved).map(placeOf)];
    if (placesAdded.length + placesRemoved.length > 0) changes.rerouted.push({ train, placesAdded, placesRemoved });
    const others = [...(headings?.get(train) ?? []), ...rows].flatMap((row) => row.changes.filter((c) => !isTime(c)));
    const columns = [...new Set(others.map(({ column }) => column.name))];
    if (columns.length > 0) changes.altered.push({ train, columns });
  }
  return Object.values(changes).some((list) => list.length > 0) ? changes : undefined;
}

/** The rows that differ, without the times of added and removed trains, which would bury the rest. */
export function withoutWholeTrains({ topic }: TableDiff, rows: RowPair[], trains: TrainChanges | undefined): RowPair[] {
  if (topic !== "train-times" || !trains) return rows;
  const whole = new Set([...trains.added, ...trains.removed]);
  return rows.filter((row) => row.changes.length > 0 || !whole.has(trainOf(row)));
}
