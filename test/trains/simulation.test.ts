import fc from "fast-check";
import { expect, test } from "vitest";
import { crossingsOf } from "../../src/trains/conflicts.ts";
import { timetableOf } from "../../src/trains/read.ts";
import { inMemory, meetsIn } from "./railway.ts";

const PLACES = ["A", "B", "C", "D", "E"];
const NAMES = ["M", "Ti", "O", "To", "F", "L", "Sönd"];
const [DAY, WEEK, STANDING] = [1440, 7 * 1440, 10];
const line = ["place|signature|km", ...PLACES.map((place, index) => `${place}|${place}|${index * 5}`)];

// Starts on both sides of midnight, close enough for trains to come together. A step back makes a train turn.
const plan = fc.record({
  days: fc.subarray([0, 1, 2, 3, 4, 5, 6], { minLength: 1 }),
  start: fc.integer({ min: -70, max: 40 }).map((minutes) => (minutes + DAY) % DAY),
  first: fc.integer({ min: 0, max: 4 }),
  way: fc.constantFrom(1, -1),
  steps: fc.array(fc.record({ run: fc.integer({ min: 2, max: 15 }), wait: fc.nat(35), turns: fc.nat(7) }), {
    minLength: 1,
    maxLength: 6,
  }),
});

function visitsOf({ start, first, way, steps }) {
  const visits = [{ at: first, leaves: start }];
  for (const [index, { run, wait, turns }] of steps.entries()) {
    const last = visits.at(-1);
    if (turns === 7 || !PLACES[last.at + way]) way = PLACES[last.at - way] ? -way : way;
    last.to = last.at + way;
    const comes = last.leaves + run;
    visits.push({ at: last.to, from: last.at, comes, leaves: index < steps.length - 1 ? comes + wait : undefined });
  }
  return visits;
}

/** Walks every train through a week, a minute at a time, and notes who is where together. */
function simulate(plans) {
  const [standing, running] = [new Map(), new Map()];
  const put = (where, minute, place, entry) => {
    const key = `${(minute + WEEK) % WEEK} ${place}`;
    where.set(key, [...(where.get(key) ?? []), { ...entry, minute }]);
  };
  plans.forEach((own, index) => {
    for (const day of own.days)
      visitsOf(own).forEach((visit, call, visits) => {
        const [entry, base] = [{ ...visit, train: index + 1, call, base: day * DAY }, day * DAY];
        const [first, last] = [visit.comes ?? visit.leaves - STANDING, visit.leaves ?? visit.comes + STANDING];
        for (let minute = first; minute <= last; minute++) put(standing, base + minute, visit.at, entry);
        for (let minute = visit.leaves; minute < visits[call + 1]?.comes; minute++)
          put(running, base + minute, Math.min(visit.at, visit.to), entry);
      });
  });
  const pairs = (where) =>
    [...where.values()].flatMap((here) =>
      here.flatMap((a) => here.filter((b) => b.train !== a.train).map((b) => [a, b])),
    );
  const meets = new Map();
  for (const [a, b] of pairs(standing)) {
    const ago = (visit, event) => visit.minute - visit.base - visit[event];
    const waits = (x, y) => x.to !== undefined && x.to === y.from && ago(x, "leaves") <= ago(y, "comes");
    const passes = (x, y) => x.to === y.to && ago(x, "comes") < ago(y, "comes") && ago(x, "leaves") > ago(y, "leaves");
    const kind = passes(a, b) ? "overtakes" : passes(b, a) ? "overtaken" : (waits(a, b) || waits(b, a)) && "meets";
    if (kind)
      meets.set(`${a.train} ${a.call} ${b.train} ${b.call}`, `${a.train} ${kind} ${b.train} at ${PLACES[a.at]}`);
  }
  const conflicts = pairs(running).map(([a, b]) => `${[a.train, b.train].sort()} ${PLACES[Math.min(a.at, a.to)]}`);
  return { meets: [...meets.values()].sort(), conflicts: [...new Set(conflicts)].sort() };
}

function editionOf(plans) {
  const clock = (minutes) =>
    minutes === undefined ? "" : `${Math.floor((minutes % DAY) / 60)}.${String(minutes % 60).padStart(2, "0")}`;
  const trains = plans.map((own, index) => ({
    train: index + 1,
    days: own.days.map((day) => NAMES[day]).join(" "),
    way: visitsOf(own)
      .map(({ at, comes, leaves }) => `${PLACES[at]} ${clock(comes)}-${clock(leaves)}`)
      .join(", "),
  }));
  return inMemory(trains, { "train-line": line });
}

test("meets are mutual, and they and the conflicts are those of a minute-by-minute simulation", () => {
  const seen = { meets: 0, overtakes: 0, conflicts: 0 };
  const agrees = (plans) => {
    const [edition, simulated] = [editionOf(plans), simulate(plans)];
    const meets = meetsIn(edition);
    const mirror = { meets: "meets", overtakes: "overtaken", overtaken: "overtakes" };
    const mirrored = meets.map((meet) =>
      meet.replace(/(\d+) (\w+) (\d+)/, (_, a, kind, b) => `${b} ${mirror[kind]} ${a}`),
    );
    expect(mirrored.sort()).toEqual(meets);
    expect(meets).toEqual(simulated.meets);
    const conflicts = crossingsOf(timetableOf(edition)).map(
      ({ one, other, block }) => `${[one.train.number, other.train.number].sort()} ${block.from.signature}`,
    );
    expect([...new Set(conflicts)].sort()).toEqual(simulated.conflicts);
    for (const kind of ["meets", "overtakes"]) seen[kind] += meets.filter((meet) => meet.includes(kind)).length;
    seen.conflicts += conflicts.length;
  };
  fc.assert(fc.property(fc.array(plan, { minLength: 3, maxLength: 7 }), agrees), { seed: 1962, numRuns: 200 });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(10);
});
