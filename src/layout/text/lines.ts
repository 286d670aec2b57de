import { type Atom, hyphenated, type Word, widthOf, word } from "./atoms.ts";
import type { Hyphenate } from "./hyphenation.ts";
import { breakLines, type Measure } from "./line-breaks.ts";

export interface Line {
  atoms: Atom[];
  /** Natural width, in ems. */
  width: number;
  /** Ends a paragraph or comes before a forced break, and so is not stretched. */
  last: boolean;
}

// Hyphenating is the slow part, and most paragraphs are set well without it.
const GOOD_WITHOUT_HYPHENS = { justified: 0.9, ragged: 3 };

function lineOf(atoms: Atom[], last: boolean): Line {
  return { atoms, width: widthOf(atoms), last };
}

/** The pieces of a word that stayed on one line are one word again, kerned as such. */
function rejoined(atoms: Atom[], start: number, end: number): Atom[] {
  const joined: Atom[] = [];
  for (let index = start; index < end; index++) {
    const [atom, before] = [atoms[index] as Atom, joined.at(-1)];
    const after = index + 1 < end ? atoms[index + 1] : undefined;
    if (atom.kind !== "joint") joined.push(atom);
    else if (before?.kind === "word" && after?.kind === "word" && before.voice === after.voice) {
      joined[joined.length - 1] = word(before.text + after.text, before.voice);
      index++;
    }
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
    const [ending, tail] = [atoms[end], own.at(-1)];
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

export function setLines(atoms: Atom[], measure: Measure, hyphenate?: Hyphenate): Line[] {
  if (widthOf(atoms) <= measure.first + 1e-6 && !atoms.some(({ kind }) => kind === "break" || kind === "joint"))
    return [lineOf(atoms, true)];
  const plain = breakLines(atoms, measure);
  if (!hyphenate || plain.worst <= GOOD_WITHOUT_HYPHENS[measure.justified ? "justified" : "ragged"])
    return cutLines(atoms, plain.ends);
  const pieces = hyphenated(atoms, hyphenate);
  return cutLines(pieces, breakLines(pieces, measure).ends);
}

/** The widest run that must stay on one line: between forced breaks, or between all places to break. */
export function widestRun(atoms: readonly Atom[], breaksAnywhere: boolean): number {
  let [widest, run] = [0, 0];
  for (const atom of atoms) {
    const breaks =
      atom.kind === "break" || (breaksAnywhere && (atom.kind === "joint" || (atom.kind === "glue" && atom.breaks)));
    if (breaks && atom.kind === "joint") run += atom.hyphen?.width ?? 0;
    widest = Math.max(widest, run);
    run = breaks ? 0 : run + atom.width;
  }
  return Math.max(widest, run);
}

/** How far a line reaches above and below its baseline, in ems. */
export function extentOf({ atoms }: Line, leading: number): { above: number; height: number } {
  let [above, below] = [leading / 2 + 0.29, leading / 2 - 0.29];
  for (const atom of atoms) {
    if (atom.kind === "built") [above, below] = [Math.max(above, atom.above + 0.08), Math.max(below, atom.below)];
    else if (atom.kind === "word" && atom.voice.scale > 1)
      [above, below] = [Math.max(above, 0.85 * atom.voice.scale), Math.max(below, 0.25 * atom.voice.scale)];
  }
  return { above, height: above + below };
}
