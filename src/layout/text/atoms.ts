import type { Block, Drawing } from "../../compose/document.ts";
import type { Face } from "./face.ts";

// Text as boxes, glue and penalties. All lengths are in ems, so that one measuring serves every type size.

export interface Voice {
  face: Face;
  scale: number;
  rise: number;
  tracking: number;
  underline: boolean;
  link: string | undefined;
  /** Each word is made once, and shared by every place where it stands. */
  words: Map<string, Word>;
}

export interface Word {
  kind: "word";
  width: number;
  text: string;
  voice: Voice;
  actual?: string;
  /** The word with a joint between its syllables, once they have been looked up. */
  syllables?: Atom[];
}

/** Something built of parts: a fraction, a ditto mark, a symbol, or a fixed space. */
export interface Built {
  kind: "built";
  width: number;
  above: number;
  below: number;
  words: { word: Word; x: number; y: number }[];
  bar?: { y: number; thickness: number };
  symbol?: { drawing: Drawing; voice: Voice };
}

export type Atom =
  | Word
  | Built
  | { kind: "glue"; width: number; breaks: boolean }
  /** A place to break within a word: with `hyphen` added, or after a hyphen or dash that is there. */
  | { kind: "joint"; width: 0; hyphen?: Word }
  | { kind: "break" | "leaders"; width: 0 }
  | { kind: "footnote"; width: 0; blocks: Block[] };

export const JOINT: Atom = { kind: "joint", width: 0 };

export function word(text: string, voice: Voice): Word {
  let made = voice.words.get(text);
  if (!made) {
    const shaped = voice.face.shape(text, voice.tracking > 0);
    const width = (shaped?.width ?? 0) + voice.tracking * ((shaped?.glyphs.length ?? 1) - 1);
    made = { kind: "word", width: width * voice.scale, text, voice, actual: undefined, syllables: undefined };
    voice.words.set(text, made);
  }
  return made;
}

/** The same voice with something changed, and so with words of its own. */
export function revoiced(voice: Voice, change: Partial<Voice>): Voice {
  return { ...voice, ...change, words: new Map() };
}

export function widthOf(atoms: readonly Atom[]): number {
  let width = 0;
  for (let index = 0; index < atoms.length; index++) width += (atoms[index] as Atom).width;
  return width;
}

export function hyphenIn(voice: Voice): Atom {
  return { kind: "joint", width: 0, hyphen: word("-", voice) };
}
