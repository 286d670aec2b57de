import type { Document, Type } from "../../compose/document.ts";
import type { Voice } from "./atoms.ts";
import { type Face, openFace } from "./face.ts";

/** A face, and those to try for a character that it lacks. A fallback is opened only when it is needed. */
export class Typeface {
  readonly main: Face;
  readonly voices = new Map<string, Voice>();
  private readonly fallbackFiles: string[];
  private readonly fallbacks: Face[] = [];

  constructor(file: string, fallbackFiles: string[]) {
    this.main = openFace(file);
    this.fallbackFiles = fallbackFiles;
  }

  faceFor(character: string): Face | undefined {
    if (this.main.glyph(character)) return this.main;
    for (const [index, file] of this.fallbackFiles.entries()) {
      this.fallbacks[index] ??= openFace(file);
      if (this.fallbacks[index].glyph(character)) return this.fallbacks[index];
    }
    return undefined;
  }
}

export type Typefaces = (role: Type["font"], bold: boolean | undefined, italic: boolean | undefined) => Typeface;

export function typefacesOf({ style, fonts }: Pick<Document, "style" | "fonts">): Typefaces {
  const made: Record<NonNullable<Type["font"]>, Typeface[]> = { text: [], heading: [], figures: [] };
  const open = (role: keyof typeof made, bold: boolean, italic: boolean): Typeface => {
    const fileOf = (name: string): string => {
      const family = fonts.families[name];
      return (
        (bold && italic && family?.["bold-italic"]) ||
        (bold && family?.bold) ||
        (italic && family?.italic) ||
        (family?.regular ?? name)
      );
    };
    return new Typeface(fileOf(style.fonts[role]), fonts.fallback.map(fileOf));
  };
  return (role = "text", bold = false, italic = false) => {
    const variant = (bold ? 2 : 0) + (italic ? 1 : 0);
    made[role][variant] ??= open(role, bold, italic);
    return made[role][variant];
  };
}
