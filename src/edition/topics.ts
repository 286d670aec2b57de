import { TRAIN_TOPICS } from "./train-topics.ts";
import type { ValueType } from "./values.ts";

/** One schema for a subject that recurs between books. A table need not have every column, but must have `required`. */
export interface Topic {
  columns: Record<string, ValueType>;
  /** Those of these columns that the table has tell its rows apart. */
  key: string[];
  required: string[];
  /** The type of the columns that each book names itself: locomotive classes, speeds, stations. */
  rest?: ValueType;
  /** For the manual. */
  note?: string;
}

function topic(key: string, required: string, columns: Record<string, ValueType>, rest?: ValueType): Topic {
  return { key: key.split(" "), required: required.split(" "), columns, rest };
}

const NOTES: Record<string, string> = {
  "brake-values": "`category` pairs rows that the editions word differently.",
  gradients: '"out" is the direction from `from` to `to`, and "home" the way back. Rows of one `group` share a brace.',
  "line-description":
    "One row for each km post, in the train's order; what has no post is named under `item`. `area` is the station or stretch, `length` a restriction's metres, `class` hp or lp, `position` where a signal stands, and `see` the section that a page reference leads to.",
  "tracks-and-signals": "`distance` runs from this place to the next.",
  "transport-plans": "`working` numbers the vans' rounds.",
  "wagon-weights": "One row for each departure from `from` in a direction. The other columns are locomotive classes.",
  "whistle-boards": "`at` is the place that the board warns of; `up` and `down` are the boards for each direction.",
};

const GENERAL_TOPICS: Record<string, Topic> = {
  abbreviations: topic("sign", "sign meaning", { sign: "text", meaning: "text", use: "text" }),
  "brake-examples": topic("example", "example find", {
    example: "text",
    find: "text",
    ratio: "integer",
    weight: "tons",
    force: "tons",
    "load-axles": "integer",
    "brake-axles": "integer",
    gradient: "gradient",
    speed: "speed",
  }),
  "brake-grid": topic("ratio", "ratio", { ratio: "integer" }, "integer"),
  "brake-ratios": topic("gradient", "gradient", { gradient: "gradient" }, "integer"),
  "brake-tests": topic("place", "place", { place: "name", starting: "text", ending: "text" }),
  "brake-values": topic("vehicle", "vehicle", { category: "text", vehicle: "text" }, "text"),
  "breakdown-wagons": topic("place", "place", {
    place: "name",
    equipment: "text",
    count: "integer",
    type: "text",
    besides: "text",
  }),
  "coal-and-water": topic("line trains", "trains", { line: "stretch", trains: "text" }, "text"),
  crossings: topic("line km", "km", {
    line: "stretch",
    name: "text",
    km: "km",
    stretch: "stretch",
    protection: "text",
    note: "text",
    season: "text",
    hours: "text",
  }),
  "gradient-speeds": topic("direction timetable-speed from", "from to", {
    direction: "stretch",
    "timetable-speed": "speed",
    stretch: "stretch",
    from: "km",
    to: "km",
    length: "number",
    speed: "speed",
    ratio: "integer",
  }),
  gradients: topic("from to", "from to", {
    line: "stretch",
    from: "name",
    to: "name",
    "fall-out": "gradient",
    "fall-home": "gradient",
    "rise-out": "gradient",
    "rise-home": "gradient",
    group: "integer",
  }),
  "halt-stops": topic("purpose place", "place trains", { purpose: "text", place: "name", trains: "text" }),
  "line-description": topic("direction km place", "direction km", {
    direction: "stretch",
    km: "km",
    to: "km",
    place: "name",
    signature: "signature",
    kind: "text",
    distance: "number",
    text: "text",
    see: "text",
    area: "text",
    length: "number",
    class: "text",
    item: "text",
    "text-2": "text",
    signal: "text",
    "picture-1": "signal",
    "picture-2": "signal",
    "picture-3": "signal",
    position: "text",
    "track-1": "text",
    "track-2": "text",
    "track-3": "text",
    note: "text",
    suspended: "text",
  }),
  "line-speeds": topic("line", "line speed", { line: "stretch", speed: "speed" }),
  "load-axles": topic("stock axles", "classes axles", { stock: "text", classes: "text", axles: "number" }),
  "loco-speeds": topic("line", "line", { line: "stretch" }, "speed"),
  "orientation-boards": topic("stretch up down", "stretch", {
    line: "stretch",
    stretch: "stretch",
    up: "km",
    down: "km",
    object: "text",
    place: "signature",
  }),
  "reserve-locos": topic("place hours loco", "place", {
    place: "name",
    hours: "text",
    from: "time",
    to: "time",
    loco: "text",
    staff: "text",
    remark: "text",
  }),
  "running-days": topic("trains", "trains days", { trains: "text", days: "text" }),
  "signal-descriptions": topic("place movement direction track", "track", {
    place: "name",
    movement: "text",
    direction: "name",
    track: "text",
    "first-signal": "signal",
    "second-signal": "signal",
  }),
  signatures: topic("place", "place signature", {
    line: "stretch",
    place: "name",
    signature: "signature",
    kind: "text",
  }),
  "speed-restrictions": topic("stretch from", "speed", {
    line: "stretch",
    stretch: "stretch",
    from: "km",
    to: "km",
    direction: "stretch",
    gradient: "gradient",
    reason: "text",
    length: "number",
    speed: "speed",
    mark: "text",
    site: "text",
    start: "text",
  }),
  "station-speeds": topic("line place trains", "place", {
    line: "stretch",
    place: "name",
    kind: "text",
    trains: "text",
    entry: "speed",
    through: "speed",
    designation: "text",
  }),
  "tracks-and-signals": topic("line place approach main-track side-track", "place", {
    line: "stretch",
    place: "name",
    approach: "text",
    distance: "number",
    "main-signal": "signal",
    "main-track": "text",
    "main-exit": "signal",
    "side-signal": "signal",
    "side-track": "text",
    "side-signal-2": "signal",
    "side-track-2": "text",
    "side-signal-3": "signal",
    "side-track-3": "text",
    "side-exit": "signal",
    "exit-to": "signature",
    "exit-track": "text",
    "exit-signal": "signal",
    remark: "text",
    mark: "text",
    "main-exit-note": "text",
    "side-exit-note": "text",
    short: "text",
    "exit-mark": "text",
  }),
  "transport-plans": topic("van train from place", "train", {
    van: "text",
    train: "text",
    place: "name",
    from: "text",
    to: "text",
    goods: "text",
    remark: "text",
    working: "integer",
    "return-train": "text",
  }),
  "unattended-stations": topic("place trains", "place", {
    place: "name",
    when: "text",
    trains: "text",
    speed: "speed",
    keys: "text",
    track: "text",
    short: "text",
  }),
  "wagon-weights": topic(
    "direction from",
    "from",
    { line: "stretch", direction: "stretch", from: "name", to: "name", mark: "text" },
    "tons",
  ),
  "whistle-boards": topic("stretch at up down", "object", {
    line: "stretch",
    stretch: "stretch",
    object: "text",
    at: "km",
    up: "km",
    down: "km",
    trains: "text",
    hours: "text",
    mark: "text",
    note: "text",
    name: "name",
    starts: "time",
    ends: "time",
  }),
};

export const TOPICS: Record<string, Topic> = {
  ...TRAIN_TOPICS,
  ...Object.fromEntries(
    Object.entries(GENERAL_TOPICS).map(([slug, schema]) => [slug, { ...schema, note: NOTES[slug] }]),
  ),
};

/** The longest known topic that a table's name starts with; else the table is a topic of its own. */
export function topicOf(tableName: string): string {
  const known = Object.keys(TOPICS).filter((slug) => tableName === slug || tableName.startsWith(`${slug}-`));
  return known.sort((a, b) => b.length - a.length)[0] ?? tableName;
}
