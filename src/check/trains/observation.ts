import type { Place } from "../../diagnostics.ts";
import { formatTime } from "../../edition/values.ts";
import { dateOf, type Occasion, weekdayOf } from "../../trains/days.ts";
import { type Call, type Fault, onTheClock, type Source } from "../../trains/model.ts";
import { timetableOf } from "../../trains/read.ts";
import type { Observation, Rule } from "../finding.ts";

const WEEKDAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

export function placeOf({ row }: Source, column: string): Place {
  return row.cells[column]?.place ?? row.place;
}

export function atCell(source: Source, column: string): Pick<Observation, "place" | "target" | "found"> {
  const { table, row } = source;
  return { place: placeOf(source, column), target: { table, row: row.key, column }, found: row.cells[column]?.text };
}

/** The row of a call, or of the last call before it that has one. */
export function rowFor(call: Call): Source {
  const { calls, source } = call.train;
  return call.source ?? calls.slice(0, calls.indexOf(call)).findLast((earlier) => earlier.source)?.source ?? source;
}

export function clock(minutes: number, event: "arrival" | "departure" = "departure"): string {
  return formatTime(onTheClock(Math.round(minutes), event));
}

/** Why two trains are there on the same day, since that is often what the reader did not expect. */
export function occasionHint({ number, isDated, needsHoliday }: Occasion): string {
  if (needsHoliday) return 'Their running days coincide at a holiday; "hf" before a weekday leaves holidays out.';
  const day = isDated ? dateOf(number).toISOString().slice(0, 10) : `a ${WEEKDAYS[weekdayOf(number)]}`;
  return `It happens on ${day}, for one.`;
}

/** A rule that reports what reading the timetable found. */
export function faultRule(name: string, wanted: Fault["kind"]): Rule {
  return {
    name,
    run: (edition) =>
      timetableOf(edition).faults.flatMap(({ kind, source, column, ...fault }) =>
        kind === wanted ? [{ ...atCell(source, column), ...fault }] : [],
      ),
  };
}
