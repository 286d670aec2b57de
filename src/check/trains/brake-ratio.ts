import type { Edition } from "../../edition/model.ts";
import { numberIn } from "../../edition/tables.ts";
import { brakeRatiosOf } from "../../trains/brake-ratio.ts";
import type { Source, Train } from "../../trains/model.ts";
import { timetableOf } from "../../trains/read.ts";
import type { Observation, Rule } from "../finding.ts";
import { atCell } from "./observation.ts";

function witness(source: Source | undefined, derived: number | undefined, what: string): Observation[] {
  const stated = source && numberIn(source.row, "ratio");
  if (!source || stated === undefined || derived === undefined || stated === derived) return [];
  return [
    {
      ...atCell(source, "ratio"),
      message: `The brake ratio of ${what} is not what its speed and the gradients give.`,
      expected: String(derived),
      hint: "Look at the train's speed and the gradients on its way, or empty the cell: the ratio is derived.",
    },
  ];
}

function observe(edition: Edition, train: Train): Observation[] {
  const { onward = [], ruling, gap } = brakeRatiosOf(edition, train) ?? {};
  const found = [
    ...witness(train.source, ruling, `train ${train.number}`),
    ...train.calls.flatMap(({ source, site }, index) =>
      witness(source, onward[index], `train ${train.number} from ${site.name}`),
    ),
  ];
  if (gap) {
    const message = `Train ${train.number} has no brake ratio from ${gap.leg.from.site.name} to ${gap.leg.to.site.name}.`;
    found.push({ ...atCell(train.source, "speed"), message, hint: gap.why });
  }
  return found;
}

export const brakeRatio: Rule = {
  name: "train-brake-ratio",
  run: (edition) => timetableOf(edition).trains.flatMap((train) => observe(edition, train)),
};
