import { type Atom, hyphenIn, JOINT, type Voice, type Word, word } from "./atoms.ts";
import type { Hyphenate } from "./hyphenation.ts";
import type { Measure } from "./line-breaks.ts";

const [SHORTEST_WORD, LONGEST_UNCUT] = [6, 24];

/** A part of a word, with the letter-spacing that follows it when the parts are joined again. */
function piece(text: string, voice: Voice): Word {
  const part = word(text, voice);
  return voice.tracking > 0 ? { ...part, width: part.width + voice.tracking * voice.scale } : part;
}

/** An address or a form's blank line has no syllables, and is cut without a hyphen. */
function cutUp(text: string, voice: Voice): Atom[] {
  return (text.match(/.{1,8}/gsu) ?? []).flatMap((part) => [JOINT, piece(part, voice)]).slice(1);
}

function syllablesOf(whole: Word, hyphenate: Hyphenate): Atom[] {
  const { text, voice } = whole;
  const atoms: Atom[] = [];
  for (const syllable of hyphenate(text)) {
    if (atoms.length > 0) atoms.push(hyphenIn(voice));
    if (syllable.length > LONGEST_UNCUT) atoms.push(...cutUp(syllable, voice));
    else atoms.push(syllable === text ? whole : piece(syllable, voice));
  }
  return atoms;
}

/** Whether a line that is not too loose or tight could end between these two distances into the paragraph. */
function mayEndLine(from: number, to: number, { first, rest }: Measure): boolean {
  // Each line may hold a tenth less than its measure, or a little more, and the differences add up.
  const line = Math.max(1, Math.ceil((from - first + rest) / (1.03 * rest + 0.3)));
  return to >= first - rest + line * 0.9 * rest;
}

function isSoft(atom: Atom | undefined): boolean {
  return atom?.kind === "joint" && atom.hyphen !== undefined;
}

/**
 * The same atoms, with a joint at each place where a word may be hyphenated. A soft hyphen rules its own word.
 * Given a measure, only the words near the ends of its lines are looked up, since that is the slow part.
 */
export function inSyllables(atoms: Atom[], hyphenate: Hyphenate, near?: Measure): Atom[] {
  const result: Atom[] = [];
  let end = 0;
  for (let index = 0; index < atoms.length; index++) {
    const atom = atoms[index] as Atom;
    end = atom.kind === "break" ? 0 : end + atom.width;
    const isLong = atom.kind === "word" && atom.text.length >= SHORTEST_WORD;
    if (
      !isLong ||
      isSoft(atoms[index - 1]) ||
      isSoft(atoms[index + 1]) ||
      (near && !mayEndLine(end - atom.width, end, near))
    ) {
      result.push(atom);
      continue;
    }
    atom.syllables ??= syllablesOf(atom, hyphenate);
    result.push(...atom.syllables);
  }
  return result;
}
