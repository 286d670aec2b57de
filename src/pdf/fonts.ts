import { type Face, type Glyph, openFace } from "../layout/text/face.ts";
import type { EmbeddedFont, Pdf } from "./document.ts";
import { encodeTrueType } from "./truetype.ts";

/** A word as the inside of a TJ array, and how far it moves the pen in ems, before letter-spacing. */
export interface Encoded {
  codes: string;
  glyphs: number;
  advance: number;
}

/** A face embedded in one PDF, with each word encoded once. */
export class PdfFont {
  readonly embedded: EmbeddedFont;
  readonly space: Encoded;
  private readonly face: Face;
  private readonly words = new Map<string, Encoded>();
  private readonly codes: string[] = [];

  constructor(pdf: Pdf, file: string) {
    this.face = openFace(file);
    pdf.font(this.face.font as unknown as Buffer);
    this.embedded = pdf._font;
    const { subset } = this.embedded;
    if (!("cff" in subset)) subset.encode = () => encodeTrueType(this.face.font, subset);
    this.space = this.encode(" ");
  }

  private include(glyph: Glyph): string {
    const id = this.embedded.subset.includeGlyph(glyph.id);
    this.embedded.widths[id] ??= glyph.advance * 1000;
    this.embedded.unicode[id] ??= [...glyph.text].map((character) => character.codePointAt(0) ?? 0);
    const code = id.toString(16).padStart(4, "0");
    this.codes[glyph.id] = code;
    return code;
  }

  encode(text: string, letterSpaced = false): Encoded {
    const key = letterSpaced ? `\0${text}` : text;
    let encoded = this.words.get(key);
    if (!encoded) {
      const shaped = this.face.shape(text, letterSpaced);
      if (!shaped) throw new Error(`The layout set "${text}" in a face that lacks it.`);
      const { glyphs, kerning, width } = shaped;
      // Joined at once, since a string that was added up bit by bit is slow to copy wherever the word stands.
      const parts = glyphs.map((glyph, index) => {
        const code = this.codes[glyph.id] ?? this.include(glyph);
        const step = kerning[index] ? Math.round(kerning[index] * -1000) : 0;
        return step === 0 ? code : `${code}>${step}<`;
      });
      encoded = { codes: `<${parts.join("")}>`, glyphs: glyphs.length, advance: width };
      this.words.set(key, encoded);
    }
    return encoded;
  }
}
