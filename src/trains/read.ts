import type { Edition } from "../edition/model.ts";
import { textIn } from "../edition/tables.ts";
import { suggest } from "../suggest.ts";
import { commonDay, DAILY, type Days } from "./days.ts";
import type { Fault, Source, Timetable, Train } from "./model.ts";
import { addTo, readNetwork, sourcesOf } from "./network.ts";
import { readCalls } from "./read-calls.ts";
import { foldDays, readDays } from "./read-days.ts";
import { SERVICES, TRACTIONS, TRAIN_KINDS, wordIn } from "./words.ts";

type Tables = Pick<Edition, "tables">;

/** Reads a row's running days. Rows that spell them alike share one object, and so what is known of them. */
function daysReader(edition: Tables, faults: Fault[]): (source: Source) => Days {
  const [named, known] = [new Map<string, Days>(), new Map<string, Days>()];
  const read = (source: Source): Days => {
    const text = textIn(source.row, "days");
    if (text === undefined) return DAILY;
    const days = known.get(text) ?? readDays(text, named);
    if ("runs" in days && commonDay(days, DAILY)) {
      known.set(text, days);
      return days;
    }
    faults.push({
      kind: "value",
      source,
      column: "days",
      message:
        "unread" in days ? `"${days.unread}" is not a running day or a date.` : "No day fits these running days.",
      expected: "days such as V, Soh, hf M–F, dagligen utom L, 15/6–20/8 or 2027-06-12",
      hint: "Part alternatives with a semicolon. A name of your own needs a row in train-days.",
    });
    // It then meets nothing, so that one fault does not give rise to others.
    return { text, runs: () => false };
  };
  for (const source of sourcesOf(edition, "train-days")) {
    const name = foldDays(textIn(source.row, "name") ?? "");
    if (name) named.set(name, { ...read(source), sign: textIn(source.row, "sign") });
    known.clear();
  }
  return read;
}

/** A program that keeps numbers as decimals saves train 91 as 91.0. */
function numberOf({ row }: Source): string | undefined {
  return textIn(row, "train")?.replace(/^(\d+)[.,]0$/, "$1");
}

function readTrains(edition: Tables, faults: Fault[]): Map<string, Train> {
  const daysIn = daysReader(edition, faults);
  const trains = new Map<string, Train>();
  for (const source of sourcesOf(edition, "trains")) {
    const number = numberOf(source) ?? "";
    if (!/\d/.test(number) || trains.has(number)) {
      const message = trains.has(number) ? `There is a train ${number} already.` : "The train has no number.";
      faults.push({ kind: "value", source, column: "train", message, hint: "Give each train a number of its own." });
      continue;
    }
    trains.set(number, {
      number,
      kind: wordIn(TRAIN_KINDS, source, "kind", faults) ?? "passenger",
      service: wordIn(SERVICES, source, "service", faults) ?? "public",
      traction: wordIn(TRACTIONS, source, "traction", faults) ?? "loco",
      days: daysIn(source),
      calls: [],
      isSound: true,
      source,
    });
  }
  return trains;
}

/** Not by the machine's locale, so that a book is the same everywhere. */
export function byNumber(a: Train, b: Train): number {
  const figure = ({ number }: Train): number => Number(/\d+/.exec(number)?.[0]);
  return figure(a) - figure(b) || Number(a.number > b.number) - Number(a.number < b.number);
}

function readTimetable(edition: Tables): Timetable {
  const faults: Fault[] = [];
  const network = readNetwork(edition, faults);
  const trains = readTrains(edition, faults);
  const times = new Map<string, Source[]>();
  let above = { table: "", number: "" };
  for (const source of sourcesOf(edition, "train-times")) {
    const number = numberOf(source) ?? (source.table === above.table ? above.number : "");
    above = { table: source.table, number };
    addTo(times, number, source);
  }
  for (const [number, [source]] of times) {
    if (trains.has(number) || !source) continue;
    const message = number ? `Train ${number} is not in the table of trains.` : "The row names no train.";
    faults.push({ kind: "value", source, column: "train", message, hint: suggest(number, [...trains.keys()]) });
  }
  for (const train of trains.values()) readCalls(train, times.get(train.number) ?? [], network, faults);
  return { network, trains: [...trains.values()].sort(byNumber), faults };
}

/** Works something out once for each object that it is asked about. */
export function once<Key extends object, Answer>(derive: (key: Key) => Answer): (key: Key) => Answer {
  const answers = new WeakMap<Key, Answer>();
  return (key) => {
    if (!answers.has(key)) answers.set(key, derive(key));
    return answers.get(key) as Answer;
  };
}

/** What cannot be read is left out and listed under `faults`, so that one run reports it all. */
export const timetableOf: (edition: Tables) => Timetable = once(readTimetable);
