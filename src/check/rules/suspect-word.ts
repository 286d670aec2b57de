import type { Edition } from "../../edition/model.ts";
import { editDistance } from "../../suggest.ts";
import type { Observation, Rule } from "../finding.ts";
import { WORDS_RULE } from "../left.ts";
import { groupBy } from "../rows.ts";
import { withoutAccents } from "../spelling.ts";
import type { Speller } from "../words/dictionary.ts";
import { modernForms } from "../words/period-spelling.ts";
import { type Word, wordsOf } from "../words/words.ts";

type Suspicion = Pick<Observation, "message" | "expected" | "related">;

interface Corpus {
  isSwedish: Speller;
  counts: Map<string, number>;
  sentences: Map<string | undefined, (Word & { book: string })[]>;
}

const COMMON = 3;
const SHORTEST = 5;
// Long words seldom lie near each other by chance: one use is enough, or two edits from a common one.
const LONG = 9;
const FOREIGN_LETTER = /[^a-zåäöéü]/u;
const ENDING = /(?:[aeo]r(?:nas?)?|e?ns?|e?ts?|as?|es?|nas?|s)$/;

function areInflections(a: string, b: string): boolean {
  const [stemA, stemB] = [a.replace(ENDING, ""), b.replace(ENDING, "")];
  return stemA === stemB || stemA === b || stemB === a;
}

function foreignLetter({ written, form }: Word): Suspicion | undefined {
  const letter = FOREIGN_LETTER.exec(form)?.[0];
  if (!letter || form === "à") return undefined;
  return { message: `"${written}" holds "${letter}", which is not a Swedish letter.`, expected: "Swedish letters" };
}

/** Whether one form could be the other misread, given how often the books have the other. */
function isSlipFor({ written, form, mayBePart }: Word, other: string, count: number): boolean {
  const gap = Math.abs(other.length - form.length);
  if (gap > 2 || (other[0] !== form[0] && other.at(-1) !== form.at(-1))) return false;
  const isLong = form.length >= LONG;
  if (count < COMMON && !isLong) return false;
  const edits = editDistance(other, form);
  if (edits === 1 && withoutAccents(other) === withoutAccents(form)) return true;
  // The dictionary lacks many compounds in all their forms, so another ending is no evidence.
  const isEnding = other.at(-1) !== form.at(-1) || areInflections(form, other);
  const isPart = mayBePart && (other.endsWith(form) || form.endsWith(other) || other.startsWith(form.slice(0, -1)));
  if (form.length < SHORTEST || isEnding || isPart) return false;
  if (edits === 1) return count >= COMMON || gap === 1;
  return (
    edits === 2 && gap === 2 && isLong && count >= COMMON && written === form && other.startsWith(form.slice(0, 3))
  );
}

function nearCommonWord(word: Word, { isSwedish, counts }: Corpus): Suspicion | undefined {
  const { written, form } = word;
  if (form.length < SHORTEST - 1 || isSwedish(form)) return undefined;
  const own = counts.get(form) ?? 0;
  const isNear = ([other, count]: [string, number]): boolean =>
    isSlipFor(word, other, count) && (isSwedish(other) ? form.length >= LONG || count >= own : count >= 2 * own);
  const [[usual, count] = []] = [...counts].filter(isNear).sort(([, a], [, b]) => b - a);
  if (!usual) return undefined;
  const message = `"${written}" is not in the dictionary, and is close to "${usual}", which the books have ${count === 1 ? "once" : `${count} times`}.`;
  return { message, expected: usual };
}

function unlikeOtherEdition({ written, form, context }: Word, corpus: Corpus): Suspicion | undefined {
  const { isSwedish, counts, sentences } = corpus;
  const parallels = context === undefined || form.length < SHORTEST - 1 ? [] : (sentences.get(context) ?? []);
  const other = parallels.find(
    (word) => word.form.length >= SHORTEST - 1 && editDistance(word.form, form) <= (isSwedish(form) ? 1 : 2),
  );
  if (!other || parallels.some((word) => word.form === form)) return undefined;
  const [mine, theirs] = [form, other.form].map((word) => [word, ...modernForms(word)]);
  if (mine?.some((word) => theirs?.includes(word))) return undefined;
  const witnesses = new Set(parallels.filter((word) => word.form === other.form).map(({ book }) => book));
  // Editions reword. A real word is suspect only if it is found nowhere else, or if two editions agree against it.
  const isDoubtful = isSwedish(form)
    ? isSwedish(other.form) &&
      (areInflections(form, other.form) ? witnesses.size > 1 : counts.get(form) === 1 || witnesses.size > 1)
    : isSwedish(other.form) || (counts.get(other.form) ?? 0) > (counts.get(form) ?? 0);
  if (!isDoubtful) return undefined;
  const message = `"${written}" is "${other.written}" in the same sentence of ${[...witnesses].join(" and ")}.`;
  return { message, expected: other.written, related: [other.source.place] };
}

/** `others` are the editions to compare with, in their corrected reading. */
export function suspectWord(speller: Speller, others: Edition[]): Rule {
  const isSwedish: Speller = (form) => speller(form) || modernForms(form).some(speller);
  const elsewhere = others.flatMap((edition) => wordsOf(edition).map((word) => ({ ...word, book: edition.id })));
  const sentences = groupBy(elsewhere, ({ context }) => context);
  const run = (edition: Edition): Observation[] => {
    const words = wordsOf(edition);
    const byForm = groupBy([...words, ...elsewhere], ({ form }) => form);
    const counts = new Map([...byForm].map(([form, uses]) => [form, uses.length]));
    const corpus = { isSwedish, counts, sentences };
    // The names in the tables have a rule of their own, and vouch for the same names in the text.
    const names = new Set(words.filter(({ source }) => source.kind === "name").map(({ form }) => form));
    const judged = new Map<string, Suspicion | undefined>();
    const misspelling = (word: Word): Suspicion | undefined => {
      const key = `${word.written} ${word.mayBePart}`;
      if (!judged.has(key)) judged.set(key, nearCommonWord(word, corpus));
      return judged.get(key);
    };
    return words.flatMap((word) => {
      const suspicion =
        foreignLetter(word) ??
        (names.has(word.form) ? undefined : (misspelling(word) ?? unlikeOtherEdition(word, corpus)));
      return suspicion
        ? [{ ...suspicion, place: word.source.place, target: word.source.target, found: word.written }]
        : [];
    });
  };
  return { name: WORDS_RULE, leftBy: "values", run };
}
