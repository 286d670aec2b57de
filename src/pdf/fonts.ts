import { type Face, type Glyph, openFace } from "../layout/text/face.ts";
import type { EmbeddedFont, Pdf } from "./document.ts";

/** A word as the inside of a TJ array, and how far it moves the pen in ems, before letter-spacing. */
export interface Encoded {
  codes: string;
  glyphs: number;
  advance: number;
}

interface TrueTypeFont {
  getGlyph(id: number): { _decode?: () => unknown };
  loca: { offsets: number[] };
  _getTableStream(tag: string): { pos: number; readInt16BE(): number };
}

/** fontkit decodes each outline only to learn whether it is built of others, which its first figure tells. */
function copyOutlinesUndecoded(subset: object): void {
  const own = subset as { font: TrueTypeFont; _addGlyph?: (id: number) => number };
  const { font, _addGlyph: addGlyph } = own;
  if (!addGlyph || !font.loca || "fvar" in font) return;
  own._addGlyph = (id) => {
    const glyph = font.getGlyph(id);
    const [start = 0, end = 0] = font.loca.offsets.slice(id, id + 2);
    const stream = font._getTableStream("glyf");
    stream.pos += start;
    if (end > start && stream.readInt16BE() >= 0) glyph._decode = () => null;
    try {
      return addGlyph.call(subset, id);
    } finally {
      delete glyph._decode;
    }
  };
}

/** A face embedded in one PDF, with each word encoded once. */
export class PdfFont {
  readonly embedded: EmbeddedFont;
  readonly space: Encoded;
  private readonly face: Face;
  private readonly words = new Map<string, Encoded>();
  private readonly codes = new Map<Glyph, string>();

  constructor(pdf: Pdf, file: string) {
    this.face = openFace(file);
    pdf.font(this.face.font as unknown as Buffer);
    this.embedded = pdf._font;
    copyOutlinesUndecoded(this.embedded.subset);
    this.space = this.encode(" ");
  }

  private code(glyph: Glyph): string {
    let code = this.codes.get(glyph);
    if (code === undefined) {
      const id = this.embedded.subset.includeGlyph(glyph.id);
      this.embedded.widths[id] ??= glyph.advance * 1000;
      this.embedded.unicode[id] ??= [...glyph.text].map((character) => character.codePointAt(0) ?? 0);
      code = id.toString(16).padStart(4, "0");
      this.codes.set(glyph, code);
    }
    return code;
  }

  encode(text: string, letterSpaced = false): Encoded {
    const key = letterSpaced ? `\0${text}` : text;
    let encoded = this.words.get(key);
    if (!encoded) {
      const shaped = this.face.shape(text, letterSpaced);
      if (!shaped) throw new Error(`The layout set "${text}" in a face that lacks it.`);
      let codes = "<";
      shaped.glyphs.forEach((glyph, index) => {
        const kerning = Math.round((shaped.kerning[index] ?? 0) * -1000);
        codes += kerning === 0 ? this.code(glyph) : `${this.code(glyph)}>${kerning}<`;
      });
      encoded = { codes: `${codes}>`, glyphs: shaped.glyphs.length, advance: shaped.width };
      this.words.set(key, encoded);
    }
    return encoded;
  }
}
