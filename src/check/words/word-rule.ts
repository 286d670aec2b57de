import type { Edition } from "../../edition/model.ts";
import { inReading } from "../../edition/reading.ts";
import type { Rule } from "../finding.ts";
import { suspectWord } from "../rules/suspect-word.ts";
import { loadSpeller } from "./dictionary.ts";

/** Loads the dictionary, and gives each book the rule that compares its words with the rest of `library`. */
export async function wordRules(library: Edition[]): Promise<(transcribed: Edition) => Rule> {
  const speller = await loadSpeller();
  const byId = new Map(library.map((edition) => [edition.id, inReading(edition, "corrected")]));
  return ({ id }) =>
    suspectWord(
      speller,
      [...byId.values()].filter((other) => other.id !== id),
    );
}
