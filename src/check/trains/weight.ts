import type { Edition } from "../../edition/model.ts";
import { numberIn, restColumns, tablesOf, textIn } from "../../edition/tables.ts";
import { suggest } from "../../suggest.ts";
import { locoColumn, weightRowsOf } from "../../trains/limits.ts";
import type { Train } from "../../trains/model.ts";
import { timetableOf } from "../../trains/read.ts";
import type { Observation, Rule } from "../finding.ts";
import { atCell, placeOf } from "./observation.ts";

function tooHeavy(edition: Edition, { source, calls, number, isSound }: Train): Observation[] {
  const [loco, tons] = [textIn(source.row, "loco"), numberIn(source.row, "weight")];
  if (loco === undefined || tons === undefined || !isSound) return [];
  const rows = calls.flatMap(({ onward: leg }) =>
    leg ? (weightRowsOf(edition).get(leg) ?? []).map((row) => ({ leg, row, column: locoColumn(row.row, loco) })) : [],
  );
  if (rows.length > 0 && rows.every(({ column }) => column === undefined)) {
    const classes = tablesOf(edition, "wagon-weights").flatMap((table) => restColumns(table).map(({ name }) => name));
    const message = `The wagon-weight table has no column for ${loco}, so the weight of train ${number} is unchecked.`;
    return [{ ...atCell(source, "loco"), message, hint: suggest(loco, classes) }];
  }
  const [ruling] = rows
    .map(({ leg, row, column = "" }) => ({ leg, row, column, most: numberIn(row.row, column) ?? tons }))
    .sort((a, b) => a.most - b.most);
  if (!ruling || ruling.most >= tons) return [];
  return [
    {
      ...atCell(source, "weight"),
      message: `Train ${number} is too heavy for ${loco} from ${ruling.leg.from.site.name} towards ${ruling.leg.to.site.name}.`,
      expected: `at most ${ruling.most} tons`,
      hint: "Lighten the train, or give it a stronger locomotive.",
      related: [placeOf(ruling.row, ruling.column)],
    },
  ];
}

export const weight: Rule = {
  name: "train-weight",
  run: (edition) => timetableOf(edition).trains.flatMap((train) => tooHeavy(edition, train)),
};
