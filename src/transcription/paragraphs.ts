import type { Note, OcrText } from "./blocks.ts";
import { leadingInto, readMarkup } from "./markup.ts";

export interface TypedLine {
  line: number;
  text: string;
}

const POINT = /^(?:\d{1,3}[.)]|[a-z]\)|\\?\*+\)? )/;
const BULLET = /^[-•] +(?=\S)/;
const HAS_DITTO = /(?:^| )(?:[»›„”"]|,,)(?: |$)/;

/** A printed line is never this long, so a line that is holds a whole paragraph. */
const LONGEST_PRINTED = 130;

/** Whether the line ended only because the page was no wider. `longest` is the longest line of its run. */
function runsOn(text: string, next: string, longest: number): boolean {
  if (BULLET.test(next) || HAS_DITTO.test(next)) return false;
  const isFinished = /[.:;!?][*_)]*$/.test(text);
  if (POINT.test(next)) return !isFinished && text.length >= 45 && /^\d+\. \p{Ll}/u.test(next);
  if (/\p{L}-$/u.test(text)) return true;
  const isFull = text.length >= 0.75 * Math.min(longest, LONGEST_PRINTED);
  if (/^\p{Ll}/u.test(next) && !isFinished) return isFull && text.length >= 25;
  return longest <= LONGEST_PRINTED && isFull && text.length >= 45;
}

/** A run of lines with no blank among them: wrapped lines are joined, and any other is a paragraph of its own. */
export function paragraphsOf(run: TypedLine[], notes: Note[]): OcrText[] {
  const trimmed = run.map(({ line, text }) => ({ line, text: text.trim().replace(/^(?:> ?)+(?=\p{L})/u, "") }));
  // One star is a footnote's mark; several in a row are a list.
  const isStarred = trimmed.filter(({ text }) => /^[*+] /.test(text)).length > 1;
  const lines = trimmed.map(({ line, text }) => ({ line, text: isStarred ? text.replace(/^[*+] /, "- ") : text }));
  const longest = lines.reduce((most, { text }) => Math.max(most, text.length), 0);
  const joined: { line: number; parts: string[] }[] = [];
  lines.forEach(({ line, text }, index) => {
    const parts = joined.at(-1)?.parts;
    if (parts && runsOn(lines[index - 1]?.text ?? "", text, longest)) parts.push(text);
    else joined.push({ line, parts: [text] });
  });
  const texts = joined.map(({ parts }) => parts.map((part, index) => leadingInto(part, parts[index + 1])).join(""));
  const opensBold = (text = ""): boolean => text.split("**").length === 2;
  return joined.map(({ line }, index) => {
    let text = texts[index] ?? "";
    if (/^\*\*\S/.test(text) && opensBold(text) && /\S\*\*$/.test(texts[index + 1] ?? "")) {
      text += "**";
      texts[index + 1] = `**${texts[index + 1]}`;
    }
    const item = text.replace(BULLET, "");
    // OCR tools put a bullet before each point that has a number or a mark of its own.
    const bullet = item !== text && !POINT.test(item) && !/^[§|»„”"]/.test(item);
    return { kind: "text", line, spans: readMarkup(item, line, notes), bullet, alone: joined.length === 1 };
  });
}
