import { InputError, type Place } from "../../diagnostics.ts";
import type { TrainStyle } from "../../edition/schema/trains.ts";
import type { Timetable } from "../../trains/model.ts";
import { timetableOf } from "../../trains/read.ts";
import type { StopSign } from "../../trains/words.ts";
import type { Context } from "../context.ts";
import type { Inline } from "../document.ts";
import { text } from "../rich-text.ts";
import { compilePattern, fillPattern, type Pattern } from "../table/pattern.ts";

export const SIGNS: Record<StopSign, string> = {
  a: "a",
  p: "p",
  x: "×",
  "(a)": ":ring-a:",
  "(p)": ":ring-p:",
  "(x)": ":ring-x:",
  o: ":circle-open:",
  unattended: ":circle-filled:",
  unreported: ":triangle:",
};

export const THIN_SPACE = "\u202f";

const patterns = new Map<string, Pattern>();

/** One of the style's wordings with its facts put in as text; undefined when one of them is missing. */
export function worded(wording: string, facts: Record<string, string | undefined>): Inline[] | undefined {
  const pattern = patterns.get(wording) ?? compilePattern(wording);
  patterns.set(wording, pattern);
  return fillPattern(pattern, ({ key, type }) => (facts[key] ? [text(facts[key], type)] : undefined));
}

/** A sign or a label, with × in the style's size. */
export function signInline(sign: string, style: TrainStyle): Inline {
  return text(sign, sign === SIGNS.x ? { size: style["cross-size"] } : {});
}

export function joined(parts: (Inline[] | undefined)[], separator: string): Inline[] {
  return parts
    .filter((part) => part !== undefined && part.length > 0)
    .flatMap((part = [], index) => (index === 0 ? part : [text(separator), ...part]));
}

export function timetableFor({ edition }: Context, place: Place): Timetable {
  const timetable = timetableOf(edition);
  if (timetable.trains.length > 0) return timetable;
  throw new InputError([
    {
      rule: "no-trains",
      place,
      message: "The book has no trains to set.",
      expected: "tables/train-line.tsv, tables/trains.tsv and tables/train-times.tsv",
      hint: "Add them; the bundled book example has all three.",
    },
  ]);
}
