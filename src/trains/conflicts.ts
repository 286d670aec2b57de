import { type Call, DAY, type Line, type Section, type Site, type Timetable } from "./model.ts";
import { addTo } from "./network.ts";
import { type Overlap, overlaps, type Stay } from "./overlaps.ts";
import { once } from "./read.ts";

/** The track between two places where trains are reported. Halts and sidings lie within it. */
export interface Block {
  from: Site;
  to: Site;
  sections: Section[];
}

/** One train in one block, from the call where it enters to the one where it leaves. */
export interface Passage extends Stay {
  calls: Call[];
}

/** Two trains in one block where the track does not allow it. */
export interface Crossing extends Overlap<Passage> {
  block: Block;
  isOpposed: boolean;
  /** Where the source lays the meet at one end of the block, so that a train waits there beyond its time. */
  laid?: { held: Call; awaited: Call };
}

// Estimated times are fractions of a minute, with their rounding errors.
const MOMENT = 1e-6;

function endsBlock({ kind, tracks, legs }: Site): boolean {
  const changesTrack = legs[0]?.section.track !== legs[1]?.section.track;
  return ["station", "junction", "block"].includes(kind) || tracks > 1 || legs.length !== 2 || changesTrack;
}

function blocksOf(lines: Line[]): Map<Section, Block> {
  const blocks = new Map<Section, Block>();
  for (const { posts, sections } of lines) {
    let block: Block | undefined;
    for (const section of sections) {
      const [from, to] = [posts[section.index]?.site as Site, posts[section.index + 1]?.site as Site];
      if (!block || endsBlock(from)) block = { from, to, sections: [] };
      block.to = to;
      block.sections.push(section);
      blocks.set(section, block);
    }
  }
  return blocks;
}

function passagesByBlock({ network, trains }: Timetable): Map<Block, Passage[]> {
  const blocks = blocksOf(network.lines);
  const passages = new Map<Block, Passage[]>();
  for (const train of trains.filter(({ isSound }) => isSound)) {
    let start = 0;
    train.calls.forEach((call, index) => {
      const block = call.inward && blocks.get(call.inward.section);
      const goesOn = call.onward && blocks.get(call.onward.section) === block && !endsBlock(call.site);
      if (!block || goesOn) return;
      const calls = train.calls.slice(start, index + 1);
      addTo(passages, block, { train, calls, from: (calls[0] as Call).until, until: call.from });
      start = index;
    });
  }
  return passages;
}

function laidMeet(waiting: Passage, coming: Passage): Crossing["laid"] {
  const [held, awaited] = [waiting.calls[0] as Call, coming.calls.at(-1) as Call];
  const says = (call: Call, other: Call, who: "own" | "other"): boolean =>
    call.named?.some((named) => named.number === other.train.number && named.held === who) ?? false;
  const isLaid = held.site === awaited.site && (says(held, awaited, "own") || says(awaited, held, "other"));
  return isLaid ? { held, awaited } : undefined;
}

export const crossingsOf = once((timetable: Timetable): Crossing[] => {
  const crossings: Crossing[] = [];
  const wayOf = ({ calls }: Passage): boolean | undefined => calls[0]?.onward?.forward;
  for (const [block, passages] of passagesByBlock(timetable)) {
    const track = block.sections[0]?.track;
    if (track === "parallel") continue;
    for (const overlap of overlaps(passages)) {
      const { one, other, later } = overlap;
      const [enters, leaves] = [other.from + later * DAY, other.until + later * DAY];
      if (enters > one.until - MOMENT || leaves < one.from + MOMENT) continue;
      const isOpposed = wayOf(one) !== wayOf(other);
      // On double track trains may follow each other closely, but one cannot get past the other.
      if (track === "double" && (isOpposed || (leaves > one.until && enters > one.from))) continue;
      const laid = isOpposed ? (laidMeet(one, other) ?? laidMeet(other, one)) : undefined;
      crossings.push({ ...overlap, block, isOpposed, laid });
    }
  }
  return crossings;
});

const laidElsewhere = once((timetable: Timetable): Map<Call, Call[]> => {
  const pairs = new Map<Call, Call[]>();
  for (const { laid, one, other } of crossingsOf(timetable))
    for (const call of laid ? one.calls : [])
      for (const theirs of other.calls.filter(({ site }) => site === call.site)) {
        addTo(pairs, call, theirs);
        addTo(pairs, theirs, call);
      }
  return pairs;
});

/** Whether two calls are in a block where the trains' meet is laid by the source, so that their times do not count. */
export function isOverruled(timetable: Timetable, one: Call, other: Call): boolean {
  return laidElsewhere(timetable).get(one)?.includes(other) ?? false;
}
