import type { Inline, Type } from "../../compose/document.ts";
import type { Place } from "../../diagnostics.ts";
import { atomise } from "../text/atomise.ts";
import { type Atom, word } from "../text/atoms.ts";
import { type Line, onOneLine, widestRun } from "../text/lines.ts";
import type { Workshop } from "../workshop.ts";

/** A cell's text, in ems of its own type. */
export interface Measured {
  atoms: Atom[];
  /** As it is set where it need not break. */
  unbroken: Line[] | undefined;
  /** On one line, and broken at every space. */
  natural: number;
  narrowest: number;
  /** From its left end to the decimal sign, if it is one line with a figure. */
  whole: number | undefined;
}

const NOTHING: Measured = { atoms: [], unbroken: [], natural: 0, narrowest: 0, whole: undefined };

function wholePart(atoms: Atom[]): number | undefined {
  let before = 0;
  for (let index = 0; index < atoms.length; index++) {
    const atom = atoms[index] as Atom;
    const digits = atom.kind === "word" && atom.voice.rise === 0 ? /^\D*\d+/.exec(atom.text)?.[0] : undefined;
    const next = atoms[index + 2];
    // A space between thousands does not end the figure.
    const goesOn =
      atoms[index + 1]?.kind !== "word" && next?.kind === "word" && next.voice.rise === 0 && /^\d{3}/.test(next.text);
    if (atom.kind === "word" && digits !== undefined && digits !== atom.text)
      return before + word(digits, atom.voice).width;
    if (digits !== undefined && !goesOn) return before + atom.width;
    before += atom.width;
  }
  return undefined;
}

function measureAtoms(atoms: Atom[]): Measured {
  const line = onOneLine(atoms);
  const unbroken = line && (atoms.length > 0 ? [line] : []);
  return {
    atoms,
    unbroken,
    natural: widestRun(atoms, false),
    narrowest: widestRun(atoms, true),
    whole: line && wholePart(atoms),
  };
}

// Most cells are one word, and a table has the same few over and over.
const byWord = new WeakMap<Atom, Measured>();

export function measure(workshop: Workshop, content: Inline[], type: Type, place: Place): Measured {
  if (content.length === 0) return NOTHING;
  const atoms = atomise(workshop, content, type, place);
  const only = atoms.length === 1 ? atoms[0] : undefined;
  if (only?.kind !== "word") return measureAtoms(atoms);
  let measured = byWord.get(only);
  if (!measured) {
    measured = measureAtoms([only]);
    byWord.set(only, measured);
  }
  return measured;
}
