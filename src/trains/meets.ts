import { crossingsOf, isOverruled } from "./conflicts.ts";
import type { Occasion } from "./days.ts";
import { type Call, DAY, type Site, type Timetable } from "./model.ts";
import { addTo } from "./network.ts";
import { overlaps, type Stay } from "./overlaps.ts";
import { byNumber, once } from "./read.ts";

/** A train counts as standing so many minutes at its first place and at its last, unless its times say how long. */
export const STANDING = 10;

/** What one train's page says of another train at one place. */
export interface Encounter {
  kind: "meets" | "overtakes" | "overtaken";
  other: Call;
  /** How many days after this train the other one starts. */
  later: number;
  occasion: Occasion;
  /** Who waits, in a meet that is laid here although the times cross out on the line. */
  held?: "own" | "other";
}

function stayOf(call: Call): Stay & { call: Call } {
  const { train, inward, onward, arrival, departure, from, until } = call;
  return {
    train,
    call,
    from: inward || arrival !== undefined ? from : from - STANDING,
    until: onward || departure !== undefined ? until : until + STANDING,
  };
}

/** Whether `leaving` takes the single track that `coming` has just cleared. `shift` brings its times to the same day. */
function waitsFor(leaving: Call, coming: Call, shift: number): boolean {
  const section = leaving.onward?.section;
  return section?.track === "single" && section === coming.inward?.section && coming.from <= leaving.until + shift;
}

function overtakes(fast: Call, slow: Call, shift: number): boolean {
  const isSameWay = fast.inward && slow.inward && fast.onward && fast.onward === slow.onward;
  return Boolean(isSameWay) && fast.from + shift > slow.from && fast.until + shift < slow.until;
}

function kindsOf(one: Call, other: Call, shift: number): [Encounter["kind"], Encounter["kind"]] | undefined {
  if (overtakes(other, one, shift)) return ["overtaken", "overtakes"];
  return waitsFor(other, one, shift) || waitsFor(one, other, -shift) ? ["meets", "meets"] : undefined;
}

export const callsBySite = once(({ trains }: Timetable): Map<Site, Call[]> => {
  const calls = new Map<Site, Call[]>();
  for (const train of trains) for (const call of train.isSound ? train.calls : []) addTo(calls, call.site, call);
  return calls;
});

/** Every meet and overtaking, under the calls of both trains, in number order. */
export const encountersOf = once((timetable: Timetable): Map<Call, Encounter[]> => {
  const found = new Map<Call, Encounter[]>();
  const record = (call: Call, encounter: Encounter, kind: Encounter["kind"]): void => {
    const { other, later, occasion, held } = encounter;
    addTo(found, call, encounter);
    addTo(found, other, {
      kind,
      other: call,
      later: 0 - later,
      occasion: { ...occasion, number: occasion.number + later },
      held: held && (held === "own" ? "other" : "own"),
    });
  };
  for (const calls of callsBySite(timetable).values()) {
    for (const { one, other, later, occasion } of overlaps(calls.map(stayOf))) {
      const kinds = kindsOf(one.call, other.call, later * DAY);
      if (kinds && !isOverruled(timetable, one.call, other.call))
        record(one.call, { kind: kinds[0], other: other.call, later, occasion }, kinds[1]);
    }
  }
  for (const { laid, one, later, occasion } of crossingsOf(timetable)) {
    if (!laid) continue;
    const [own, other, held] = one.calls.includes(laid.held)
      ? [laid.held, laid.awaited, "own" as const]
      : [laid.awaited, laid.held, "other" as const];
    record(own, { kind: "meets", other, later, occasion, held }, "meets");
  }
  for (const list of found.values()) list.sort((a, b) => byNumber(a.other.train, b.other.train));
  return found;
});
