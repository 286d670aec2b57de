import type { Design } from "../edition/model.ts";
import { typefacesOf } from "../layout/text/typefaces.ts";
import type { Note } from "../transcription/blocks.ts";

const UNUSUAL = /[^\t\n\f -~¡-¬®-ÿ]/gu;

/** The text with every character that no font can set spelled out as [U+1F682], so that it builds and loses nothing. */
export function settable(text: string, design: Design, notes: Note[]): string {
  const typeface = typefacesOf(design)("text", false, false);
  const drawn = Object.values(design.symbols).flatMap(({ characters }) => [...characters]);
  const inLine = (typed: string, index: number): string =>
    typed.replace(UNUSUAL, (character, at: number) => {
      // A space that does not break is meant only between thousands.
      if (/^\d[\u00a0\u202f]\d$/.test(typed.slice(at - 1, at + 2))) return character;
      if (/[\s\u0085]/.test(character) && character !== "\ufeff") return " ";
      if (/[\p{Cf}\p{Variation_Selector}]/u.test(character)) return "";
      // An accent with no letter under it would join whatever markup is written before it.
      const isStray = /\p{M}/u.test(character) && !/[\p{L}\p{M}]/u.test(typed[at - 1] ?? "");
      const canBeSet = !isStray && !/\p{C}/u.test(character) && typeface.faceFor(character);
      if (canBeSet || drawn.includes(character)) return character;
      const code = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
      const hint = "Replace it, or add a font that has it in fonts/fonts.yaml.";
      notes.push({ rule: "missing-glyph", line: index + 1, message: `${code} cannot be set, so its code is.`, hint });
      return `[${code}]`;
    });
  return text
    .replace(/&#(x[\da-f]{2,6}|\d{1,7});/gi, decodeUnusual)
    .replace(/\u00ad(?=\n)/g, "-")
    .split("\n")
    .map(inLine)
    .join("\n");
}

/** A printable ASCII character stays an entity until the markup has been read. */
function decodeUnusual(entity: string, digits: string): string {
  const code = Number(digits.replace(/^x/i, "0x"));
  if (code < 32) return " ";
  return code < 127 ? entity : String.fromCodePoint(code > 0x10ffff ? 0xfffd : code);
}
