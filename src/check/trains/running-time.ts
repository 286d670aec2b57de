import type { Edition } from "../../edition/model.ts";
import { leastMinutes, restrictionsOn, topSpeed } from "../../trains/limits.ts";
import { type Call, isTimed, type Leg } from "../../trains/model.ts";
import { timetableOf } from "../../trains/read.ts";
import type { Observation, Rule } from "../finding.ts";
import { atCell, clock, placeOf, rowFor } from "./observation.ts";

/** Times are rounded to whole minutes. */
const ROUNDING = 0.5;

function tooFast(edition: Edition, start: Call, end: Call, legs: Leg[]): Observation[] {
  const { train } = end;
  const least = legs.reduce((minutes, leg) => minutes + leastMinutes(edition, train, leg), 0);
  const [given, needed] = [end.from - start.until, Math.ceil(least - ROUNDING - 1e-9)];
  if (given >= needed) return [];
  const km = (legs.reduce((sum, { section }) => sum + section.length, 0) / 1000).toFixed(1);
  const top = Math.max(...legs.map((leg) => topSpeed(edition, train, leg)));
  const slower = legs.flatMap((leg) => restrictionsOn(edition, leg));
  const limits = [Number.isFinite(top) && `at ${top} km/h or less`, slower.length > 0 && "with the speed restrictions"];
  return [
    {
      ...atCell(rowFor(end), end.arrival === undefined ? "departure" : "arrival"),
      message: `Train ${train.number} cannot run from ${start.site.name} to ${end.site.name} in ${given} min.`,
      expected: `${clock(start.until + needed, "arrival")} or later`,
      hint: `The ${km} km take ${least.toFixed(1)} min ${limits.filter(Boolean).join(", ")}.`,
      related: [placeOf(rowFor(start), "departure"), ...new Set(slower.map(({ source }) => placeOf(source, "speed")))],
    },
  ];
}

export const runningTime: Rule = {
  name: "train-running-time",
  run: (edition) =>
    timetableOf(edition).trains.flatMap(({ calls, isSound }) => {
      let [start, legs]: [Call | undefined, Leg[]] = [undefined, []];
      return (isSound ? calls : []).flatMap((call) => {
        if (call.inward) legs.push(call.inward);
        if (!isTimed(call)) return [];
        const found = start ? tooFast(edition, start, call, legs) : [];
        [start, legs] = [call, []];
        return found;
      });
    }),
};
