import type { Edition } from "../../edition/model.ts";
import { type Text, textsOf } from "../texts.ts";

export interface Word {
  written: string;
  /** In lower case. */
  form: string;
  source: Text;
  /** Cut short by a full stop or a hyphen, so perhaps not a whole word. */
  mayBePart: boolean;
  /** The two words on each side, which find the same sentence in another edition. */
  context?: string;
}

const MARKUP = /<\/?[a-z][^>]*>|\$[^$]*\$|\\[a-z]+|:[a-z][a-z\d-]*:|&\w+;|\]\([^)]*\)/g;
const WORD = /[\p{Ll}\p{Lu}\p{Lo}][\p{Ll}\p{Lu}\p{Lo}\p{M}]*/gu;
const BROKEN_WORD = /(?<=\p{L})(?:&shy;|\u00ad|-(?:<br>|\\n| +)(?!(?:och|eller|resp|o|samt)(?!\p{L}))(?=\p{Ll}))/gu;

function wordsIn(source: Text, followsBreak: boolean): Word[] {
  const text = source.text.replace(BROKEN_WORD, "").replace(MARKUP, " ");
  const matches = [...text.matchAll(WORD)];
  const forms = matches.map(([written]) => written.toLowerCase());
  return matches.map(({ 0: written, index: start }, index) => {
    const around = [-2, -1, 1, 2].flatMap((offset) => forms[index + offset] ?? []);
    const mayBePart =
      (index === 0 && followsBreak) ||
      /^[-.]/.test(text[start + written.length] ?? "") ||
      /[-:]/.test(text[start - 1] ?? "");
    const context = around.length === 4 && source.kind !== "section" ? around.join(" ") : undefined;
    return { written, form: forms[index] ?? "", source, mayBePart, context };
  });
}

export function wordsOf(edition: Edition): Word[] {
  const texts = textsOf(edition).filter(({ text }) => text.trim() !== "");
  return texts.flatMap((text, index) => wordsIn(text, /\p{L}-\s*$/u.test(texts[index - 1]?.text ?? "")));
}
