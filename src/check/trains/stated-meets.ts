import { textIn } from "../../edition/tables.ts";
import { encountersOf } from "../../trains/meets.ts";
import { timetableOf } from "../../trains/read.ts";
import type { Rule } from "../finding.ts";
import { atCell } from "./observation.ts";

const NONE = /^[—–-]$/;

/** A cell under "meets" is a witness. An empty one says nothing, and a dash says that there are none. */
export const statedMeets: Rule = {
  name: "train-stated-meets",
  run: (edition) => {
    const timetable = timetableOf(edition);
    const encounters = encountersOf(timetable);
    const unsound = new Set(timetable.trains.filter(({ isSound }) => !isSound).map(({ number }) => number));
    return timetable.trains.flatMap(({ calls, number, isSound }) =>
      calls.flatMap((call) => {
        const { source, named = [], site } = call;
        const isWitness = source && (textIn(source.row, "meets") || NONE.test(source.row.cells.meets?.text ?? ""));
        if (!isSound || !isWitness) return [];
        const derived = [...new Set(encounters.get(call)?.map(({ other }) => other.train.number))];
        const stated = new Set(named.map((other) => other.number).filter((other) => !unsound.has(other)));
        if (derived.length === stated.size && derived.every((other) => stated.has(other))) return [];
        return {
          ...atCell(source, "meets"),
          message: `The times give train ${number} other meets at ${site.name} than those stated.`,
          expected: derived.join(", "),
          hint: "Look at the times and running days of both trains, or empty the cell: meets are derived.",
        };
      }),
    );
  },
};
