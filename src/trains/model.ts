import type { Row } from "../edition/model.ts";
import type { Days } from "./days.ts";
import type { PlaceKind, Service, StopSign, Track, Traction, TrainKind } from "./words.ts";

export const DAY = 24 * 60;

/** The row that something was read from. */
export interface Source {
  table: string;
  row: Row;
}

/** A place on the railway. A junction is one site with a post on each of its lines. */
export interface Site {
  signature: string;
  name: string;
  kind: PlaceKind;
  tracks: number;
  unattended: boolean;
  /** The ways out of it. */
  legs: Leg[];
  source: Source;
}

export interface Post {
  site: Site;
  /** In metres, as is every length here. */
  km: number;
  building?: "left" | "right";
  height?: number;
}

export interface Line {
  name: string;
  posts: Post[];
  sections: Section[];
}

/** The track between two neighbouring places. */
export interface Section {
  line: Line;
  /** It starts at the line's post of this index. */
  index: number;
  track: Track;
  length: number;
}

/** A section in one direction. There is one object for each, so legs can be compared and used as keys. */
export interface Leg {
  section: Section;
  from: Post;
  to: Post;
  /** In the order of the line's rows. */
  forward: boolean;
}

export interface Network {
  lines: Line[];
  sites: Map<string, Site>;
  /** By signature or name, in lower case. */
  named: Map<string, Site>;
}

/** A train at one place. Times are minutes from the midnight before it starts, so they go on past 24.00. */
export interface Call {
  train: Train;
  site: Site;
  arrival?: number;
  departure?: number;
  /** When it is there; estimated by distance where no time is given. */
  from: number;
  until: number;
  inward?: Leg;
  onward?: Leg;
  signs: StopSign[];
  /** The other trains that the source names here. `held` says who waits, in a meet that the times do not show. */
  named?: { number: string; held?: "own" | "other" }[];
  /** Absent for a place that was filled in. */
  source?: Source;
}

export interface Train {
  number: string;
  kind: TrainKind;
  service: Service;
  traction: Traction;
  days: Days;
  calls: Call[];
  /** False where a fault in its route or times would make anything derived from them wrong. */
  isSound: boolean;
  source: Source;
}

/** A value that cannot be used as it stands. */
export interface Fault {
  kind: "value" | "signature" | "time";
  source: Source;
  column: string;
  message: string;
  expected?: string;
  hint: string;
}

export interface Timetable {
  network: Network;
  /** In number order. */
  trains: Train[];
  faults: Fault[];
}

export function isTimed({ arrival, departure }: Call): boolean {
  return arrival !== undefined || departure !== undefined;
}

/** Midnight is 24.00 on arrival and 0.00 on departure. */
export function onTheClock(minutes: number, event: "arrival" | "departure"): number {
  const time = ((minutes % DAY) + DAY) % DAY;
  return time === 0 && event === "arrival" ? DAY : time;
}

export function isEven({ number }: Train): boolean {
  return /^\D*\d*[02468](?!\d)/.test(number);
}
