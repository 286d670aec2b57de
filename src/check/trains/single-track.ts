import { type Crossing, crossingsOf, type Passage } from "../../trains/conflicts.ts";
import { type Call, DAY } from "../../trains/model.ts";
import { timetableOf } from "../../trains/read.ts";
import type { Observation, Rule } from "../finding.ts";
import { takesOver } from "./meeting-tracks.ts";
import { atCell, clock, occasionHint, placeOf, rowFor } from "./observation.ts";

/** Such a meet is reported by the rule for a place's tracks. */
function meetAtHalt({ one, other, later }: Crossing): boolean {
  const shift = later * DAY;
  const isWith = (call: Call, theirs: Call): boolean =>
    call.site === theirs.site &&
    call.from <= theirs.until + shift &&
    theirs.from + shift <= call.until &&
    !takesOver(call, theirs);
  return one.calls.slice(1, -1).some((call) => other.calls.some((theirs) => isWith(call, theirs)));
}

function observe({ one, other, block, isOpposed, occasion }: Crossing): Observation {
  const times = ({ train, from, until }: Passage): string =>
    `${train.number} from ${clock(from)} to ${clock(until, "arrival")}`;
  const [trains, between] = [
    `${other.train.number} and ${one.train.number}`,
    `${block.from.name} and ${block.to.name}`,
  ];
  const laying = isOpposed ? `, or lay the meet there with "${one.train.number}k" under "meets"` : "";
  return {
    ...atCell(rowFor(other.calls[0] as Call), "departure"),
    message:
      block.sections[0]?.track === "single"
        ? `Trains ${trains} are both on the single track between ${between}.`
        : `Trains ${trains} catch each other up on one track between ${between}.`,
    found: `${times(other)}, and ${times(one)}`,
    expected: `train ${other.train.number} to wait until ${clock(one.until)}`,
    hint: `Hold it at ${other.calls[0]?.site.name}${laying}. ${occasionHint(occasion)}`,
    related: [placeOf(rowFor(one.calls[0] as Call), "departure")],
  };
}

export const singleTrack: Rule = {
  name: "train-single-track",
  run: (edition) =>
    crossingsOf(timetableOf(edition))
      .filter((crossing) => !crossing.laid && !meetAtHalt(crossing))
      .map(observe),
};
