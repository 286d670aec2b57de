import { readFileSync, statSync } from "node:fs";
import { create, type Font } from "fontkit";
import { InputError } from "../../diagnostics.ts";
import { pairKerning } from "./kerning.ts";

export interface Glyph {
  id: number;
  text: string;
  /** In ems, as are all widths here. */
  advance: number;
}

export interface Shaped {
  glyphs: Glyph[];
  /** After each glyph but the last. */
  kerning: number[];
  width: number;
}

const LIGATURES: Record<string, string> = { fi: "\ufb01", fl: "\ufb02" };

function isLetter({ text }: Glyph): boolean {
  return text > "9";
}

/** One font file, with every glyph, pair and word measured once. */
export class Face {
  readonly file: string;
  readonly font: Font;
  private readonly glyphs = new Map<string, Glyph | undefined>();
  private readonly pairs = new Map<number, number>();
  private readonly words = new Map<string, Shaped | undefined>();
  private kerningOf: ReturnType<typeof pairKerning> | undefined;

  constructor(file: string, font: Font) {
    this.file = file;
    this.font = font;
  }

  glyph(text: string): Glyph | undefined {
    if (!this.glyphs.has(text)) {
      const codePoint = (LIGATURES[text] ?? text).codePointAt(0) ?? 0;
      const found = this.font.hasGlyphForCodePoint(codePoint) ? this.font.glyphForCodePoint(codePoint) : undefined;
      this.glyphs.set(text, found && { id: found.id, text, advance: found.advanceWidth / this.font.unitsPerEm });
    }
    return this.glyphs.get(text);
  }

  private kern(left: Glyph, right: Glyph): number {
    // Figures keep their one width, so that they line up in columns.
    if (!isLetter(left) || (!isLetter(right) && right.text >= "0")) return 0;
    const key = left.id * 0x10000 + right.id;
    let kerning = this.pairs.get(key);
    if (kerning === undefined) {
      this.kerningOf ??= pairKerning(this.font);
      kerning = this.kerningOf(left.id, right.id) / this.font.unitsPerEm;
      this.pairs.set(key, kerning);
    }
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
    const shaped: Shaped = { glyphs: [], kerning: [], width: 0 };
    let previous: Glyph | undefined;
    for (let at = 0; at < word.length; at += previous.text.length) {
      const pair = word.charCodeAt(at) === 0x66 && !letterSpaced ? word.slice(at, at + 2) : "";
      const glyph =
        (LIGATURES[pair] && this.glyph(pair)) || this.glyph(String.fromCodePoint(word.codePointAt(at) ?? 0));
      if (!glyph) return undefined;
      const kerning = previous ? this.kern(previous, glyph) : 0;
      if (previous) shaped.kerning.push(kerning);
      shaped.glyphs.push(glyph);
      shaped.width += glyph.advance + kerning;
      previous = glyph;
    }
    return shaped;
  }
}

const opened = new Map<string, { face: Face; changed: number }>();

function parseFont(file: string): Font {
  const font = create(readFileSync(file));
  // fontkit reads WOFF2 but cannot subset it, which would give blank pages.
  if (!("createSubset" in font) || font.type === "WOFF2" || !font.hasGlyphForCodePoint(0x20))
    throw new Error("unusable");
  return font;
}

/** The face in a file, parsed once for as long as the file stays the same. */
export function openFace(file: string): Face {
  try {
    const changed = statSync(file).mtimeMs;
    const entry = opened.get(file);
    if (entry?.changed === changed) return entry.face;
    const face = new Face(file, parseFont(file));
    opened.set(file, { face, changed });
    return face;
  } catch {
    const message = "The font cannot be read.";
    const hint = "Check the name in fonts/fonts.yaml, or convert the font.";
    throw new InputError([
      { rule: "font", place: { file, line: 1 }, message, expected: "one font as TTF, OTF or WOFF", hint },
    ]);
  }
}
