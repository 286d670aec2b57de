import * as z from "zod";
import { textIn } from "../edition/tables.ts";
import { suggest } from "../suggest.ts";
import type { Fault, Source } from "./model.ts";

interface Vocabulary<Word extends string> {
  words: Word[];
  schema: z.ZodType<Word>;
}

/** Words that a column may hold, each with the Swedish words and the books' signs that mean the same. */
function vocabulary<Word extends string>(others: Record<Word, string>): Vocabulary<Word> {
  const words = Object.keys(others) as Word[];
  const meanings = new Map(words.flatMap((word) => others[word].split(" ").map((other) => [other, word])));
  const schema = z.preprocess((typed) => {
    const folded = String(typed).toLowerCase();
    return meanings.get(folded) ?? folded;
  }, z.enum(words));
  return { words, schema };
}

export const PLACE_KINDS = vocabulary({
  station: "stn",
  junction: "övergångsstation föreningsstation",
  block: "blockpost blp",
  siding: "lastplats lp",
  halt: "hållplats hp",
  "railbus-halt": "rälsbusshållplats",
});
export const TRACKS = vocabulary({ single: "enkelspår 1", double: "dubbelspår 2", parallel: "parallellspår" });
export const SIDES = vocabulary({ left: "vänster", right: "höger" });
export const ANSWERS = vocabulary({ yes: "ja true sant x ●", no: "nej false falskt" });
export const TRAIN_KINDS = vocabulary({
  express: "snälltåg expresståg",
  passenger: "persontåg",
  mixed: "blandat",
  goods: "godståg",
  service: "tjänstetåg",
});
export const SERVICES = vocabulary({
  public: "annonserat",
  unadvertised: "oannonserat",
  early: "tidigt",
  extra: "extratåg",
});
export const TRACTIONS = vocabulary({
  loco: "lok",
  railcar: "motorvagn x",
  railbus: "rälsbuss y",
  tractor: "lokomotor z",
});
export const STOP_SIGNS = vocabulary({
  a: "a",
  p: "p",
  x: "× ✕",
  "(a)": "ⓐ :ring-a:",
  "(p)": "ⓟ :ring-p:",
  "(x)": "(×) ⊗ :ring-x:",
  o: "○ :circle-open:",
  unattended: "obevakad ● :circle-filled:",
  unreported: "△ :triangle:",
});

type WordOf<Known extends { words: string[] }> = Known["words"][number];
export type PlaceKind = WordOf<typeof PLACE_KINDS>;
export type Track = WordOf<typeof TRACKS>;
export type TrainKind = WordOf<typeof TRAIN_KINDS>;
export type Service = WordOf<typeof SERVICES>;
export type Traction = WordOf<typeof TRACTIONS>;
export type StopSign = WordOf<typeof STOP_SIGNS>;

/** The word in a cell, or in the part `typed` of it. One that is not known is filed as a fault. */
export function wordIn<Word extends string>(
  { words, schema }: Vocabulary<Word>,
  source: Source,
  column: string,
  faults: Fault[],
  typed = textIn(source.row, column),
): Word | undefined {
  if (typed === undefined) return undefined;
  const { success, data } = schema.safeParse(typed);
  if (success) return data;
  const message = `"${typed}" is not a word that the column "${column}" knows.`;
  faults.push({ kind: "value", source, column, message, expected: words.join(", "), hint: suggest(typed, words) });
  return undefined;
}
