import { commonDay, type Occasion } from "./days.ts";
import { DAY, type Train } from "./model.ts";

/** A time that a train spends somewhere, in its own minutes. */
export interface Stay {
  train: Train;
  from: number;
  until: number;
}

export interface Overlap<Kind extends Stay> {
  /** `one` begins no later than `other`. */
  one: Kind;
  other: Kind;
  /** How many days after the first train the other one starts. */
  later: number;
  occasion: Occasion;
}

/** The stays that share a moment on a day when both trains run. A sweep round the clock, so only those are compared. */
export function* overlaps<Kind extends Stay>(stays: Kind[]): Generator<Overlap<Kind>> {
  const sorted = stays
    .map((stay) => ({ stay, day: Math.floor(stay.from / DAY) }))
    .sort((a, b) => a.stay.from - a.day * DAY - (b.stay.from - b.day * DAY));
  for (const [index, { stay: one, day }] of sorted.entries()) {
    for (let next = index + 1; ; next++) {
      const { stay: other, day: otherDay } = sorted[next % sorted.length] as (typeof sorted)[number];
      const later = day - otherDay + Math.floor(next / sorted.length);
      if (other.from + later * DAY > one.until) break;
      if (one.train === other.train && later === 0) continue;
      const occasion = commonDay(one.train.days, other.train.days, later);
      if (occasion) yield { one, other, later, occasion };
    }
  }
}
