import type { Inline, TextType, Type } from "../../compose/document.ts";
import type { Place } from "../../diagnostics.ts";
import type { Workshop } from "../workshop.ts";
import { type Atom, type Built, hyphenIn, JOINT, revoiced, type Voice, type Word, widthOf, word } from "./atoms.ts";
import type { Face } from "./face.ts";
import { SOFT_HYPHEN } from "./hyphenation.ts";
import { typefaceOf, voiceOf } from "./voices.ts";

const FIXED_SPACES: Record<string, number> = {
  "\u2002": 0.5,
  "\u2003": 1,
  "\u2007": 0.55,
  "\u2009": 0.18,
  "\u202f": 0.18,
};
const WIDEST_SPACE = 0.3;
// Latin letters are spelled out, since a pattern with \p{L} is slow both to compile and to run.
const PIECES = new RegExp(
  String.raw`([ \t\n]+|[\u00a0\u00ad\u2002\u2003\u2007\u2009\u202f])|(?<=L[-—–]|L{4}/)(?=[A-ZÅÄÖ]|L{3})`.replaceAll(
    "L",
    "[a-zA-ZÀ-ÿ]",
  ),
);
const INVISIBLE = /[\u200b-\u200f\u2060\ufeff]|[\ufe00-\ufe0f]/g;
/** Text without these breaks only at its spaces. */
const UNUSUAL = /[^ -,.0-~À-ÿ§»”]/;

function built(width: number, words: Built["words"] = [], above = 0, below = 0): Built {
  return { kind: "built", width, above, below, words };
}

class Atomiser {
  readonly atoms: Atom[] = [];
  private readonly workshop: Workshop;
  private readonly base: Type;
  private readonly place: Place;

  constructor(workshop: Workshop, base: Type, place: Place) {
    this.workshop = workshop;
    this.base = base;
    this.place = place;
  }

  private voice(type: TextType, scale?: number, isSpaced?: boolean): Voice {
    return voiceOf(this.workshop, this.base, type, scale, isSpaced);
  }

  /** One word, or several parts where a fallback face has to lend a character. */
  private words(text: string, type: TextType, voice: Voice): Word[] {
    if (voice.face.shape(text, voice.tracking > 0)) return [word(text, voice)];
    const runs: { face: Face; text: string }[] = [];
    for (const character of text) {
      const face = typefaceOf(this.workshop, this.base, type).faceFor(character);
      const last = runs.at(-1);
      if (!face) this.reportMissing(character);
      else if (last?.face === face) last.text += character;
      else runs.push({ face, text: character });
    }
    return runs.map((run) => word(run.text, revoiced(voice, { face: run.face })));
  }

  private reportMissing(character: string): void {
    const code = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
    this.workshop.problems.push({
      rule: "missing-glyph",
      place: this.place,
      message: `No font has the character ${code}.`,
      found: /\p{C}/u.test(character) ? code : character,
      expected: "a character that one of the book's fonts has",
      hint: "Replace it, or add a font that has it under fallback in the book's fonts/fonts.yaml.",
    });
  }

  private addWord(text: string, type: TextType, voice: Voice): void {
    if (text === "") return;
    const whole = word(text, voice);
    // A word has no width only if the face lacks a character, or if all its characters have none.
    if (whole.width > 0) this.atoms.push(whole);
    else this.atoms.push(...this.words(text, type, voice));
  }

  private text(text: string, type: TextType): void {
    const voice = this.voice(type);
    const { atoms } = this;
    const width = (Math.min(voice.face.glyph(" ")?.advance ?? 0.25, WIDEST_SPACE) + 2 * voice.tracking) * voice.scale;
    const space: Atom = { kind: "glue", width, breaks: true };
    if (!UNUSUAL.test(text)) {
      text.split(" ").forEach((piece, index) => {
        const before = index > 0 ? (atoms[atoms.length - 1]?.kind ?? "break") : "glue";
        if (before !== "glue" && before !== "break") atoms.push(space);
        this.addWord(piece, type, voice);
      });
      return;
    }
    const pieces = text.replace(INVISIBLE, "").split(PIECES) as (string | undefined)[];
    for (let index = 0; index < pieces.length; index++) {
      const piece = pieces[index];
      const before = atoms[atoms.length - 1]?.kind ?? "break";
      if (piece === undefined) atoms.push(JOINT);
      else if (index % 2 === 0) this.addWord(piece, type, voice);
      else if (piece === SOFT_HYPHEN) atoms.push(hyphenIn(voice));
      else if (FIXED_SPACES[piece]) atoms.push(built(FIXED_SPACES[piece] * voice.scale));
      else if (before !== "glue" && before !== "break")
        atoms.push(piece === "\u00a0" ? { ...space, breaks: false } : space);
    }
  }

  /** Words side by side from x, as parts of something built. */
  private row(
    text: string,
    type: TextType,
    scale: number,
  ): { width: number; at: (x: number, y: number) => Built["words"] } {
    const words = this.words(text, type, this.voice(type, scale, false));
    return {
      width: widthOf(words),
      at: (x, y) => words.map((part, index) => ({ word: part, x: x + widthOf(words.slice(0, index)), y })),
    };
  }

  private fraction(inline: Inline & { kind: "fraction" }): Built {
    const size = inline.size ?? 1;
    const over = this.row(inline.over, inline, 0.62);
    const under = this.row(inline.under, inline, 0.62);
    if (inline.slanted) {
      const stroke = this.row("/", inline, 0.9);
      const width = over.width + stroke.width + under.width;
      return built(width, [
        ...over.at(0, -0.28 * size),
        ...stroke.at(over.width, 0),
        ...under.at(over.width + stroke.width, 0),
      ]);
    }
    const width = Math.max(over.width, under.width) + 0.2 * size;
    const words = [
      ...over.at((width - over.width) / 2, -0.36 * size),
      ...under.at((width - under.width) / 2, 0.28 * size),
    ];
    return { ...built(width, words, 0.82 * size, 0.3 * size), bar: { y: -0.27 * size, thickness: 0.04 * size } };
  }

  private symbol(inline: Inline & { kind: "symbol" }): Built {
    const { drawing } = inline;
    const voice = this.voice(inline);
    const width = (drawing.width / 100) * voice.scale;
    const letter = this.row(drawing.letter ?? "", { size: inline.size, bold: true, italic: this.base.italic }, 0.68);
    const words = letter.at(
      (width - letter.width) / 2,
      (/[gjpqy]/.test(drawing.letter ?? "") ? -0.23 : -0.16) * voice.scale,
    );
    return {
      ...built(width, words, (drawing.height / 100) * voice.scale, 0.16 * voice.scale),
      symbol: { drawing, voice },
    };
  }

  private measure(content: Inline[]): number {
    return widthOf(atomise(this.workshop, content, this.base, this.place));
  }

  add(inline: Inline): void {
    if (inline.kind === "text") this.text(inline.text, inline);
    else if (inline.kind === "page")
      this.text(this.workshop.pagesOf(inline.anchor, inline.through).replaceAll(" ", "\u00a0"), inline);
    else if (inline.kind === "fraction") this.atoms.push(this.fraction(inline));
    else if (inline.kind === "symbol") this.atoms.push(this.symbol(inline));
    else if (inline.kind === "ditto") {
      const mark = this.row(inline.mark, { bold: false, italic: this.base.italic }, 1);
      const width = Math.max(mark.width, this.measure(inline.under));
      this.atoms.push(built(width, mark.at((width - mark.width) / 2, 0)));
    } else if (inline.kind === "strut") {
      const lacking = this.measure(inline.under) - this.measure(inline.word);
      if (lacking > 0) this.atoms.push(built(lacking));
    } else {
      if (inline.kind === "break") this.trim();
      this.atoms.push({ ...inline, width: 0 });
    }
  }

  trim(): void {
    if (this.atoms.at(-1)?.kind === "glue") this.atoms.pop();
  }
}

/** `base.size` is left to the caller: an em here is the size of the surrounding type. */
export function atomise(workshop: Workshop, content: Inline[], base: Type, place: Place): Atom[] {
  const atomiser = new Atomiser(workshop, base, place);
  for (const inline of content) atomiser.add(inline);
  atomiser.trim();
  return atomiser.atoms;
}
