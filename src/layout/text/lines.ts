import { type Atom, type Word, widthOf, word } from "./atoms.ts";
import type { Hyphenate } from "./hyphenation.ts";
import { breakLines, type Measure } from "./line-breaks.ts";
import { inSyllables } from "./syllables.ts";

export interface Line {
  atoms: Atom[];
  /** Natural width, in ems. */
  width: number;
  /** Ends a paragraph or comes before a forced break, and so is not stretched. */
  last: boolean;
  /** How far what is taller than plain text reaches above and below the baseline, in ems. */
  above?: number;
  below?: number;
  hasLeaders?: boolean;
}

// How loose a line may be before more ways to hyphenate are tried.
const TOLERANCE = { justified: { withoutHyphens: 0.9, withSome: 2 }, ragged: { withoutHyphens: 3, withSome: 3 } };

function lineOf(atoms: Atom[], last: boolean): Line {
  const line = { atoms, width: 0, last, above: 0, below: 0, hasLeaders: false };
  for (let index = 0; index < atoms.length; index++) {
    const atom = atoms[index] as Atom;
    line.width += atom.width;
    if (atom.kind === "leaders") line.hasLeaders = true;
    const isBuilt = atom.kind === "built";
    if (!isBuilt && (atom.kind !== "word" || atom.voice.scale <= 1)) continue;
    line.above = Math.max(line.above, isBuilt ? atom.above + 0.08 : 0.85 * atom.voice.scale);
    line.below = Math.max(line.below, isBuilt ? atom.below : 0.25 * atom.voice.scale);
  }
  return line;
}

/** The pieces of a word that stayed on one line are one word again, kerned as such. */
function rejoined(atoms: Atom[], start: number, end: number): Atom[] {
  if (end - start === 1 && atoms[start]?.kind !== "joint") return [atoms[start] as Atom];
  const joined: Atom[] = [];
  for (let index = start; index < end; index++) {
    const atom = atoms[index] as Atom;
    if (atom.kind !== "word") {
      if (atom.kind !== "joint") joined.push(atom);
      continue;
    }
    let { text } = atom;
    for (; index + 2 < end && atoms[index + 1]?.kind === "joint"; index += 2) {
      const next = atoms[index + 2] as Atom;
      if (next.kind !== "word" || next.voice !== atom.voice) break;
      text += next.text;
    }
    joined.push(text === atom.text ? atom : word(text, atom.voice));
  }
  return joined;
}

function cutLines(atoms: Atom[], ends: number[]): Line[] {
  const lines: Line[] = [];
  let broken: Word | undefined;
  ends.forEach((end, index) => {
    const own = rejoined(atoms, (ends[index - 1] ?? -1) + 1, end);
    // Searching and copying find the whole word where its first part stands.
    if (broken && own[0]?.kind === "word") {
      broken.actual += own[0].text;
      own[0] = { ...own[0], actual: "" };
    }
    const ending = atoms[end];
    const tail = own.at(-1);
    if (ending?.kind === "joint" && ending.hyphen && tail?.kind === "word") {
      const part: Word = {
        ...word(tail.text + (tail.voice.face.glyph("-") ? "-" : ""), tail.voice),
        actual: tail.actual ?? tail.text,
      };
      own[own.length - 1] = part;
      if (tail.actual === undefined) broken = part;
    } else broken = undefined;
    lines.push(lineOf(own, ending === undefined || ending.kind === "break"));
  });
  return lines;
}

/** The atoms as one line, whatever its width; undefined if they hold a forced break. */
export function onOneLine(atoms: Atom[]): Line | undefined {
  return atoms.some(({ kind }) => kind === "break") ? undefined : lineOf(rejoined(atoms, 0, atoms.length), true);
}

export function setLines(atoms: Atom[], measure: Measure, hyphenate?: Hyphenate): Line[] {
  const single = widthOf(atoms) <= measure.first + 1e-6 && onOneLine(atoms);
  if (single) return [single];
  const tolerance = measure.justified ? TOLERANCE.justified : TOLERANCE.ragged;
  const set = (pieces: Atom[], most?: number): Line[] | undefined => {
    const ends = breakLines(pieces, measure, most);
    return ends && cutLines(pieces, ends);
  };
  const good =
    set(atoms, tolerance.withoutHyphens) ??
    (hyphenate && set(inSyllables(atoms, hyphenate, measure), tolerance.withSome));
  return good ?? set(hyphenate ? inSyllables(atoms, hyphenate) : atoms) ?? [];
}

/** The widest run that must stay on one line: between forced breaks, or between all places to break. */
export function widestRun(atoms: readonly Atom[], breaksAnywhere: boolean): number {
  let widest = 0;
  let run = 0;
  for (let index = 0; index < atoms.length; index++) {
    const atom = atoms[index] as Atom;
    const breaks =
      atom.kind === "break" || (breaksAnywhere && (atom.kind === "joint" || (atom.kind === "glue" && atom.breaks)));
    if (breaks && atom.kind === "joint") run += atom.hyphen?.width ?? 0;
    widest = Math.max(widest, run);
    run = breaks ? 0 : run + atom.width;
  }
  return Math.max(widest, run);
}

// Capitals and figures stand a little above the middle of their line.
const BASELINE_DROP = 0.29;

/** From a line's top to its baseline, in ems. */
export function ascentOf({ above = 0 }: Line, leading: number): number {
  return Math.max(above, leading / 2 + BASELINE_DROP);
}

export function heightOf(line: Line, leading: number): number {
  return ascentOf(line, leading) + Math.max(line.below ?? 0, leading / 2 - BASELINE_DROP);
}
