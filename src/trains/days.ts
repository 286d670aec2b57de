/** A day on which a train might run. Holidays are not computed: any day is taken to be a possible one. */
export interface Day {
  /** Counted from 1 January 1970. */
  number: number;
  /** Whether the day so many days later is a holiday other than a Sunday. */
  isHoliday: (later: number) => boolean;
}

/** The days on which a train leaves its first place. */
export interface Days {
  text: string;
  runs: (day: Day) => boolean;
  /** Spans of day numbers outside which it never runs, where it names dates with their year. */
  within?: [number, number][];
  /** Whether the date matters, and not just the day of the week. */
  isSeasonal?: boolean;
  /** From the table of named days. */
  sign?: string;
}

export const DAILY: Days = { text: "", runs: () => true };
export const MILLISECONDS_A_DAY = 86_400_000;
export const SUNDAY = 6;

/** Monday is 0. */
export function weekdayOf(number: number): number {
  return (((number + 3) % 7) + 7) % 7;
}

export function dateOf(number: number): Date {
  return new Date(number * MILLISECONDS_A_DAY);
}

// In 28 years every date falls on every day of the week.
const WHOLE_CYCLE: [number, number] = [0, 28 * 365 + 7];
const ONE_WEEK: [number, number] = [4, 10];

/** A day that satisfies a search, to name in a message. */
export interface Occasion {
  number: number;
  isDated: boolean;
  /** Only because of a holiday on that day or near it. */
  needsHoliday: boolean;
}

/** Another train's days, and how many days after the first train it starts. */
export interface Relative {
  days: Days;
  later: number;
}

/** A day when the first train starts and the number of the others that run is acceptable. */
export function dayWhen(own: Days, others: Relative[], accept: (running: number) => boolean): Occasion | undefined {
  const theirs = others.flatMap(({ days, later }) => days.within?.map(([a, b]) => [a - later, b - later]) ?? []);
  const dated = own.within ?? (!accept(0) && others.every(({ days }) => days.within) ? theirs : undefined);
  const isSeasonal = own.isSeasonal || others.some(({ days }) => days.isSeasonal);
  const spans = dated ?? (isSeasonal ? [WHOLE_CYCLE, ...theirs] : [ONE_WEEK]);
  // A train can depend on its own day and on the days on either side: one bit for each of those days.
  const near = [...new Set([{ later: 0 }, ...others].flatMap(({ later }) => [later, later - 1, later + 1]))];
  let asked = false;
  for (let holidays = 0; holidays < 2 ** near.length && (holidays === 0 || asked); holidays++) {
    const runs = (days: Days, number: number, later: number): boolean =>
      days.runs({
        number: number + later,
        isHoliday: (offset) => {
          asked = true;
          return (holidays >> near.indexOf(later + offset)) % 2 === 1;
        },
      });
    for (const [first = 0, last = 0] of spans) {
      for (let number = first; number <= last; number++) {
        if (runs(own, number, 0) && accept(others.filter(({ days, later }) => runs(days, number, later)).length))
          return { number, isDated: dated !== undefined, needsHoliday: holidays > 0 };
      }
    }
  }
  return undefined;
}

const answers = new WeakMap<Days, Map<Days, Map<string, Occasion | undefined>>>();

function remembered(own: Days, other: Days, later: number, otherRuns: boolean): Occasion | undefined {
  const byOther = answers.get(own) ?? new Map<Days, Map<string, Occasion | undefined>>();
  const known = byOther.get(other) ?? new Map<string, Occasion | undefined>();
  answers.set(own, byOther.set(other, known));
  const question = `${later} ${otherRuns}`;
  const accept = (running: number): boolean => running > 0 === otherRuns;
  if (!known.has(question)) known.set(question, dayWhen(own, [{ days: other, later }], accept));
  return known.get(question);
}

/** A day when the first train starts and the other starts `later` days after it, if there can be one. */
export function commonDay(own: Days, other: Days, later = 0): Occasion | undefined {
  return remembered(own, other, later, true);
}

/** Whether the other train starts `later` days after every day that the first one does. */
export function alwaysWith(own: Days, other: Days, later = 0): boolean {
  return remembered(own, other, later, false) === undefined;
}

export function sameDays(one: Days, other: Days): boolean {
  return alwaysWith(one, other) && alwaysWith(other, one);
}
