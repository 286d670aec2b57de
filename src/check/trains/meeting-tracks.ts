import { textIn } from "../../edition/tables.ts";
import { isOverruled } from "../../trains/conflicts.ts";
import { dayWhen } from "../../trains/days.ts";
import { callsBySite, encountersOf } from "../../trains/meets.ts";
import type { Call, Site, Timetable } from "../../trains/model.ts";
import { addTo } from "../../trains/network.ts";
import { type Overlap, overlaps } from "../../trains/overlaps.ts";
import { timetableOf } from "../../trains/read.ts";
import type { Observation, Rule } from "../finding.ts";
import { atCell, clock, occasionHint, placeOf, rowFor } from "./observation.ts";

/** One train ends where the other starts, so they may be the same vehicles. */
export function takesOver(one: Call, other: Call): boolean {
  return (!one.onward && !other.inward) || (!one.inward && !other.onward);
}

/** Double track goes through a halt too. */
function roomAt({ tracks, legs }: Site): number {
  return Math.max(tracks, legs.some(({ section }) => section.track !== "single") ? 2 : 1);
}

function crowding(timetable: Timetable, site: Site, calls: Call[]): Observation[] {
  const present = new Map<Call, Overlap<Call>[]>();
  for (const overlap of overlaps(calls))
    if (!takesOver(overlap.one, overlap.other) && !isOverruled(timetable, overlap.one, overlap.other))
      addTo(present, overlap.other, overlap);
  const room = roomAt(site);
  return [...present].flatMap(([call, there]) => {
    const others = there.map(({ one, later }) => ({ days: one.train.days, later: -later }));
    const occasion = there.length >= room && dayWhen(call.train.days, others, (running) => running >= room);
    if (!occasion) return [];
    const numbers = there.map(({ one }) => one.train.number).join(", ");
    return {
      ...atCell(rowFor(call), "signature"),
      message: `Train ${call.train.number} is at ${site.name} with ${numbers}, but ${site.name} has only ${room === 1 ? "one track" : `${room} tracks`}.`,
      found: `${call.train.number} and ${numbers} at ${clock(call.from)}`,
      expected: "a track for each train",
      hint: `Move the meet, or mend "tracks" in train-line. ${occasionHint(occasion)}`,
      related: [...there.map(({ one }) => placeOf(rowFor(one), "signature")), placeOf(site.source, "tracks")],
    };
  });
}

function sharedTracks(timetable: Timetable): Observation[] {
  // "4/3" is over track 4 to track 3, where the train stands.
  const trackOf = ({ source }: Call): string | undefined => source && textIn(source.row, "track")?.split("/").at(-1);
  const goesThrough = ({ inward, onward }: Call): boolean => inward !== undefined && onward !== undefined;
  const reported = new Set<Call>();
  return [...encountersOf(timetable)].flatMap(([call, encounters]) => {
    const track = goesThrough(call) && roomAt(call.site) > 1 ? trackOf(call) : undefined;
    const clash = encounters.find(
      ({ other }) => goesThrough(other) && trackOf(other) === track && !reported.has(other),
    );
    if (track === undefined || !clash) return [];
    reported.add(call);
    return {
      ...atCell(rowFor(call), "track"),
      message: `Trains ${call.train.number} and ${clash.other.train.number} both take track ${track} at ${call.site.name}.`,
      expected: "a track for each train",
      hint: `Give one of them another track. ${occasionHint(clash.occasion)}`,
      related: [placeOf(rowFor(clash.other), "track")],
    };
  });
}

export const meetingTracks: Rule = {
  name: "train-meeting-tracks",
  run: (edition) => {
    const timetable = timetableOf(edition);
    return [
      ...[...callsBySite(timetable)].flatMap(([site, calls]) => crowding(timetable, site, calls)),
      ...sharedTracks(timetable),
    ];
  },
};
