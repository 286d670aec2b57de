import type { TrainStyle } from "../../edition/schema/trains.ts";
import { alwaysWith, DAILY, type Days, sameDays } from "../../trains/days.ts";
import type { Encounter } from "../../trains/meets.ts";
import { type Call, DAY } from "../../trains/model.ts";
import { once } from "../../trains/read.ts";
import { readDays } from "../../trains/read-days.ts";
import type { Inline } from "../document.ts";
import { NO_BREAK_SPACE, text } from "../rich-text.ts";
import type { Notes } from "./notes.ts";
import { THIN_SPACE, worded } from "./wording.ts";

const daySigns = once((style: TrainStyle) => {
  const signs = Object.entries(style["day-signs"]).map(([days, sign]) => ({ days: readDays(days), sign }));
  return once((own: Days) => own.sign ?? signs.find(({ days }) => "runs" in days && sameDays(days, own))?.sign);
});

/** The other train's number, with the signs that say when it runs and who waits, or else a note's letter. */
export function encounterInlines(style: TrainStyle, notes: Notes, call: Call, encounter: Encounter): Inline[] {
  const { kind, other, later, held } = encounter;
  const { number, days, service, calls } = other.train;
  // A sign would be read as the day of the meet, which is not the running day of a train that has passed midnight.
  const daySign = other.from < DAY && !alwaysWith(DAILY, days) ? daySigns(style)(days) : undefined;
  const letters = `${service === "extra" ? style.extra.sign : ""}${held ? { own: "k", other: "u" }[held] : ""}`;
  const marked = [number, daySign, letters].filter(Boolean).join(THIN_SPACE);
  const content =
    kind === "meets" ? [text(marked)] : (worded(style[kind].replaceAll(" ", NO_BREAK_SPACE), { train: marked }) ?? []);
  if (daySign || alwaysWith(call.train.days, days, later)) return content;
  const facts = { train: number, days: days.text.replace(/\.$/, ""), from: calls[0]?.site.name };
  return [...content, notes.mark(worded(style["days-note"], facts) ?? [])];
}
