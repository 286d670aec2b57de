import type { Inline, Type } from "../../compose/document.ts";
import type { Place } from "../../diagnostics.ts";
import { atomise } from "../text/atomise.ts";
import { type Atom, type Voice, word } from "../text/atoms.ts";
import { type Line, onOneLine, widestRun } from "../text/lines.ts";
import { voiceOf } from "../text/voices.ts";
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
  const natural = widestRun(atoms, false);
  const unbroken = line && (atoms.length > 0 ? [line] : []);
  return {
    atoms,
    unbroken,
    natural,
    narrowest: atoms.length > 1 ? widestRun(atoms, true) : natural,
    whole: line && wholePart(atoms),
  };
}

// Most cells are one run of text, and a book has the same few over and over.
const byVoice = new WeakMap<Voice, Map<string, Measured>>();

export function measure(workshop: Workshop, content: Inline[], type: Type, place: Place): Measured {
  const only = content[0];
  if (!only) return NOTHING;
  if (content.length > 1 || only.kind !== "text") return measureAtoms(atomise(workshop, content, type, place));
  const voice = voiceOf(workshop, type, only);
  const known = byVoice.get(voice) ?? byVoice.set(voice, new Map()).get(voice);
  let measured = known?.get(only.text);
  if (!measured) {
    measured = measureAtoms(atomise(workshop, content, type, place));
    // A missing character is reported at each of its places.
    if (workshop.problems.length === 0) known?.set(only.text, measured);
  }
  return measured;
}
