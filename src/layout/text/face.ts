import { readFileSync, statSync } from "node:fs";
import { create, type Font } from "fontkit";
import { InputError } from "../../diagnostics.ts";
import { horizontalMetrics, skipGlyphNames } from "./font-table.ts";
import { pairKerning } from "./kerning.ts";

export interface Glyph {
  id: number;
  text: string;
  /** In ems, as are all widths here. */
  advance: number;
  /** The kerning before each glyph that has followed it, by id. */
  pairs: Map<number, number>;
}

export interface Shaped {
  glyphs: Glyph[];
  /** After each glyph but the last. */
  kerning: number[];
  width: number;
}

const LIGATURES: Record<string, string> = { fi: "\ufb01", fl: "\ufb02" };

// An f may start a ligature, so it is never looked up by its code alone.
const LETTER_F = 0x66;

/** A damaged font may fail at any time that more of it is read. */
function reading<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch {
    const message = "The font cannot be read.";
    const hint = "Check the name in fonts/fonts.yaml, or convert the font.";
    throw new InputError([
      { rule: "font", place: { file, line: 1 }, message, expected: "one font as TTF, OTF or WOFF", hint },
    ]);
  }
}

/** One font file, with every glyph, pair and word measured once. */
export class Face {
  readonly file: string;
  readonly font: Font;
  private readonly glyphs = new Map<string, Glyph | undefined>();
  /** The same glyphs by character code, which spares a word from being cut into letters. */
  private readonly byCode = new Map<number, Glyph | undefined>();
  private readonly words = new Map<string, Shaped | undefined>();
  private readonly unitsPerEm: number;
  private readonly advanceOf: (glyph: number) => number;
  private readonly kerningOf: ReturnType<typeof pairKerning>;

  constructor(file: string, font: Font) {
    this.file = file;
    this.font = font;
    this.unitsPerEm = font.unitsPerEm;
    this.advanceOf = horizontalMetrics(font).advance;
    this.kerningOf = pairKerning(font);
  }

  glyph(text: string): Glyph | undefined {
    if (!this.glyphs.has(text)) {
      const codePoint = (LIGATURES[text] ?? text).codePointAt(0) ?? 0;
      const glyph = reading(this.file, () => {
        if (!this.font.hasGlyphForCodePoint(codePoint)) return undefined;
        const { id } = this.font.glyphForCodePoint(codePoint);
        return { id, text, advance: this.advanceOf(id) / this.unitsPerEm, pairs: new Map() };
      });
      this.glyphs.set(text, glyph);
      if (text.length === 1 && codePoint !== LETTER_F) this.byCode.set(codePoint, glyph);
    }
    return this.glyphs.get(text);
  }

  private glyphAt(word: string, at: number, letterSpaced: boolean): Glyph | undefined {
    const pair = letterSpaced ? "" : word.slice(at, at + 2);
    return (pair in LIGATURES && this.glyph(pair)) || this.glyph(String.fromCodePoint(word.codePointAt(at) ?? 0));
  }

  private kern(left: Glyph, right: Glyph): number {
    // Figures keep their one width, so that they line up in columns.
    const isKerned = left.text > "9" && (right.text > "9" || right.text < "0");
    const kerning = isKerned ? reading(this.file, () => this.kerningOf(left.id, right.id)) / this.unitsPerEm : 0;
    left.pairs.set(right.id, kerning);
    return kerning;
  }

  /** Undefined if the face lacks one of the characters. Letter-spaced words have no ligatures. */
  shape(word: string, letterSpaced = false): Shaped | undefined {
    const key = letterSpaced ? `\0${word}` : word;
    const known = this.words.get(key);
    if (known || this.words.has(key)) return known;
    const shaped = this.measure(word, letterSpaced);
    this.words.set(key, shaped);
    return shaped;
  }

  private measure(word: string, letterSpaced: boolean): Shaped | undefined {
    const glyphs: Glyph[] = [];
    const kerning: number[] = [];
    let width = 0;
    let previous: Glyph | undefined;
    for (let at = 0; at < word.length; at += previous.text.length) {
      const glyph = this.byCode.get(word.charCodeAt(at)) ?? this.glyphAt(word, at, letterSpaced);
      if (!glyph) return undefined;
      const step = previous ? (previous.pairs.get(glyph.id) ?? this.kern(previous, glyph)) : 0;
      if (previous) kerning.push(step);
      glyphs.push(glyph);
      width += glyph.advance + step;
      previous = glyph;
    }
    return { glyphs, kerning, width };
  }
}

const opened = new Map<string, { face: Face; changed: number }>();

function parseFont(file: string): Font {
  const font = create(readFileSync(file));
  // fontkit reads WOFF2 but cannot subset it, which would give blank pages.
  if (!("createSubset" in font) || font.type === "WOFF2" || !font.hasGlyphForCodePoint(0x20))
    throw new Error("unusable");
  skipGlyphNames(font);
  return font;
}

/** The face in a file, parsed once for as long as the file stays the same. */
export function openFace(file: string): Face {
  return reading(file, () => {
    const changed = statSync(file).mtimeMs;
    const entry = opened.get(file);
    if (entry?.changed === changed) return entry.face;
    const face = new Face(file, parseFont(file));
    opened.set(file, { face, changed });
    return face;
  });
}
