import type { Inline } from "../document.ts";
import { plainText, text } from "../rich-text.ts";

// Capitals, since the small letters are the books' standard abbreviations. X, Y and Z say what hauls a train.
const LETTERS = "ABCDEFGHJKLMNPRSTU";

/** The notes under one train's table, lettered in the order that they are first referred to. */
export class Notes {
  private readonly lettered = new Map<string, { letter: string; content: Inline[] }>();

  /** The raised letter that refers to a note. */
  mark(content: Inline[]): Inline {
    const [key, count] = [plainText(content), this.lettered.size];
    const letter = `${LETTERS[count % LETTERS.length]}${Math.floor(count / LETTERS.length) || ""}`;
    const note = this.lettered.get(key) ?? { letter, content };
    this.lettered.set(key, note);
    return text(`${note.letter})`, { shift: "raised", bold: true, italic: false });
  }

  lines(): Inline[][] {
    return [...this.lettered.values()].map(({ letter, content }) => [
      text(`${letter})\u00a0`, { bold: true }),
      ...content,
    ]);
  }
}
