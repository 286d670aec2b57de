export const VALUE_TYPES = [
  "text",
  "name",
  "signature",
  "stretch",
  "signal",
  "km",
  "speed",
  "gradient",
  "tons",
  "integer",
  "number",
  "time",
] as const;

export type ValueType = (typeof VALUE_TYPES)[number];

/** A km post is in metres, a time in minutes and a gradient per mille. Blank, a dash and a lost value are null. */
export type Value = number | string | null;

/** A cell's text taken apart: "*90" is 90 with the footnote mark * before it. */
export interface ParsedValue {
  value: Value;
  bare: string;
  before: string;
  after: string;
}

export const LOST = ":lost:";

const MARKS = /^(\**)\s*(.*?)\s*((?:\*+\)?|[⁰¹²³⁴-⁹]+[⁾)])*)$/su;
const LEADING_NOTE = /^(\*+\))\s*(.+)$/su;
const DASH = /^[—–−-]$/;
const LONGEST_FIGURE = 64;

const SPACED_NUMBER = /^([-−–+]?)(\d{1,3}(?:[ \u00a0\u202f\u2009'’]\d{3})+|\d+|(?=[.,]))(?:[.,](\d+))?$/;
// With both a comma and a point, or with one of them twice, the thousands cannot be mistaken for decimals.
const GROUPED_NUMBER = /^([-−–+]?)([1-9]\d{0,2}([.,])\d{3}(?:\3\d{3})*)(?:(?!\3)[.,](\d+))?$/;

function readNumber(text: string): number | undefined {
  const spaced = SPACED_NUMBER.exec(text);
  const [, sign = "", whole] = spaced ?? GROUPED_NUMBER.exec(text) ?? [];
  const decimals = spaced ? spaced[3] : GROUPED_NUMBER.exec(text)?.[4];
  if (whole === undefined) return undefined;
  const size = Number(`0${whole.replace(/\D/g, "")}.${decimals ?? 0}`);
  if (size > Number.MAX_SAFE_INTEGER) return undefined;
  return sign === "" || sign === "+" ? size : 0 - size;
}

function readWhole(text: string): number | undefined {
  // "1,200" may be a decimal or twelve hundred, so only a spreadsheet's ",0" and ",00" pass.
  const value = /[.,]\d{3}$/.test(text) ? undefined : readNumber(text);
  return value !== undefined && Number.isInteger(value) && value >= 0 ? value : undefined;
}

function readKm(text: string): number | undefined {
  const post = /^(\d+)\s*\+\s*(\d{1,3})$/.exec(text);
  if (post) return Number(post[1]) * 1000 + Number(post[2]);
  const km = /[.,]\d{4}/.test(text) ? undefined : readNumber(text);
  return km === undefined ? undefined : Math.round(km * 1000);
}

// A spreadsheet writes a time of day with the first date of its calendar.
const CLOCK =
  /^(?:kl\.?\s*|(?:1899-12-3[01]|1970-01-01)[T ])?(\d{1,2})(?:[.,:h ](\d{2})(?:[.:]00(?:\.0+)?)?)?\s*(?:([ap])\.?m\.?|([fe])\.?\s?m\.?)?$/i;

function readTime(text: string): number | undefined {
  const [, hour, minute = 0, english, swedish] = CLOCK.exec(text) ?? /^(\d\d)(\d\d)$/.exec(text) ?? [];
  const half = (english ?? swedish)?.toLowerCase();
  if (half && Number(hour) > 12) return undefined;
  const hours = half ? (Number(hour) % 12) + ("pe".includes(half) ? 12 : 0) : Number(hour);
  const minutes = hours * 60 + Number(minute);
  return Number(minute) < 60 && minutes <= 24 * 60 ? minutes : undefined;
}

const matching = (pattern: RegExp) => (text: string) => (pattern.test(text) ? text : undefined);

const TYPES: Record<ValueType, { expected: string; read: (text: string) => Value | undefined }> = {
  text: { expected: "text", read: (text) => text },
  name: { expected: "the name of a place", read: matching(/\p{L}/u) },
  signature: { expected: "a signature such as Ls", read: matching(/^\p{L}[\p{L}. -]{0,11}$/u) },
  stretch: { expected: "places with a dash between them, such as Ls—Ky", read: matching(/\p{L}/u) },
  signal: { expected: "signal pictures such as :semaphore-1: or :lost:", read: matching(/^(?::[a-z\d-]+:[\s/,]*)+$/) },
  km: { expected: "a km post such as 374+580 or 374,580", read: readKm },
  speed: { expected: "a speed in whole km/h", read: readWhole },
  gradient: {
    expected: "a gradient per mille, such as 10 or 12,5",
    read: (text) => readNumber(text.replace(/\s*(?::\s*1 ?000|‰)$/, "")),
  },
  tons: { expected: "whole tons, with no comma or point between thousands", read: readWhole },
  integer: { expected: "a whole number, with no comma or point between thousands", read: readWhole },
  number: { expected: "a number such as 12 or 6,7", read: readNumber },
  time: { expected: "a time from 0.00 to 24.00, with two digits for the minutes", read: readTime },
};

export function expectedValue(type: ValueType): string {
  return TYPES[type].expected;
}

const NUMERIC = new Set(VALUE_TYPES.slice(VALUE_TYPES.indexOf("km")));

export function isNumeric(type: ValueType): boolean {
  return NUMERIC.has(type);
}

function splitMarks(text: string): Omit<ParsedValue, "value"> {
  if (text.length > LONGEST_FIGURE || !/[*⁾)]/.test(text)) return { bare: text, before: "", after: "" };
  const [, before = "", bare = "", after = ""] = LEADING_NOTE.exec(text) ?? MARKS.exec(text) ?? [];
  return { bare, before, after };
}

/** Undefined when the text is not of this type. */
export function parseValue(type: ValueType, text: string): ParsedValue | undefined {
  if (text === "") return { value: null, bare: "", before: "", after: "" };
  // Most cells are a whole number.
  if (type !== "km" && type !== "time" && isNumeric(type) && /^\d{1,15}$/.test(text))
    return { value: Number(text), bare: text, before: "", after: "" };
  if (text.length > LONGEST_FIGURE && isNumeric(type)) return undefined;
  const { bare, before, after } = type === "text" ? { bare: text, before: "", after: "" } : splitMarks(text);
  const value = bare === "" || bare === LOST || DASH.test(bare) ? null : TYPES[type].read(bare);
  return value === undefined ? undefined : { value, bare, before, after };
}

export function formatKm(metres: number): string {
  const sign = metres < 0 ? "-" : "";
  return `${sign}${Math.floor(Math.abs(metres) / 1000)}+${String(Math.abs(metres) % 1000).padStart(3, "0")}`;
}

export function formatTime(minutes: number): string {
  return `${Math.floor(minutes / 60)}.${String(minutes % 60).padStart(2, "0")}`;
}

/** One spelling for each value, without footnote marks, so that "1,5" and "1.50" are the same key. */
export function canonicalText(type: ValueType, text: string): string {
  if (type === "text") return text;
  const parsed = parseValue(type, text);
  if (typeof parsed?.value !== "number") return parsed?.bare ?? text;
  if (type === "km") return formatKm(parsed.value);
  return type === "time" ? formatTime(parsed.value) : String(parsed.value);
}

/** The places that a stretch names: "Ls—Skå" is Ls and Skå. A hyphen belongs to a name. */
export function placesOf(stretch: string): string[] {
  return stretch.split(/\s*[—–]\s*|\s+-\s+/).filter(Boolean);
}
