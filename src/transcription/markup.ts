import remarkParse from "remark-parse";
import { unified } from "unified";
import { LOST } from "../edition/values.ts";
import { type Note, plain } from "./blocks.ts";
import { parseInline, type Span } from "./inline.ts";
import { withoutLatex } from "./latex.ts";
import { joinLines, markSpacedWords } from "./passage-text.ts";

export const PICTURE = /!\[([^[\]]*)\]\([^()]*\)|<img\b[^<>]*>/gi;

const LINK = /(?<!\\)\[([^[\]]+)\]\(((?:https?:|#)[^()\s]*)\)/g;
const NEW_LINE = /<\/(?:p|div|li|h[1-6])>|<(?:p|div|li)\b[^<>]*>|<br\b[^<>]*>/gi;
const WITHOUT_MEANING = /<\/?(?:span|a|font|center|ul|ol|h[1-6]|html|body|figure|figcaption|code|math)(?:\s[^<>]*)?>/gi;
const TYPE_TAG = /<(\/?)(b|strong|i|em|u|small|sup|sub)(?:\s[^<>]*)?>/gi;
const UNDERSCORES = /(?<![\p{L}\d\\_}])(__?)(?=[^\s_{])([^_]*[^\s_\\])\1(?![\p{L}\d_])/gu;
const BROKEN_WORD = /(\p{L}-) (\p{L}[\p{L}.]*)/gu;

const LONGEST_WORD = 40;

const parser = unified().use(remarkParse).freeze();

function decodeEntity(entity: string): string {
  const [paragraph] = parser.parse(entity).children;
  const [node] = paragraph?.type === "paragraph" ? paragraph.children : [];
  return (node?.type === "text" ? node.value : entity).replace(/[\t\n\r]/g, " ").replace(/[\\*<$_^]/g, "\\$&");
}

/** Joins two printed lines. `joinLines` knows the Swedish pairs; these are the others that keep their hyphen. */
function joinPrinted(first: string, second: string): string {
  return /^(?:and|or|samt|till|som)(?!\p{L})/u.test(second) && first.endsWith("-")
    ? `${first} ${second}`
    : joinLines(first, second);
}

/** A printed line as it stands before the next: with a space after it, or without the hyphen that broke a word. */
export function leadingInto(line: string, next: string | undefined): string {
  return next ? joinPrinted(line, next).slice(0, -next.length) : line;
}

/** Without space or line breaks at the ends, around a break or twice in a row. */
function tidy(spans: Span[]): Span[] {
  const kept: Span[] = [];
  const trimEnd = (): void => {
    for (let last = kept.at(-1); last?.kind === "text"; last = kept.at(-1)) {
      last.text = last.text.trimEnd();
      if (last.text) return;
      kept.pop();
    }
  };
  for (const span of spans) {
    if (span.kind === "break") trimEnd();
    const last = kept.at(-1);
    const opensLine = !last || last.kind === "break";
    const isSpaced = opensLine || (last.kind === "text" && last.text.endsWith(" "));
    const next = span.kind === "text" && isSpaced ? { ...span, text: span.text.trimStart() } : span;
    if (next.kind === "text" ? next.text : next.kind !== "break" || !opensLine) kept.push(next);
  }
  trimEnd();
  return kept.at(-1)?.kind === "break" ? kept.slice(0, -1) : kept;
}

/** A paragraph or a cell, in whatever mixture of Markdown, HTML and LaTeX the OCR tool wrote. */
export function readMarkup(markup: string, line: number, notes: Note[]): Span[] {
  if (/^[\d.,+]*$/.test(markup)) return markup ? [{ kind: "text", text: markup }] : [];
  const bare = markup
    .replace(PICTURE, (found: string) => {
      notes.push({ rule: "picture", line, message: "A picture is set as lost.", found: found.slice(0, 80) });
      return LOST;
    })
    .replace(LINK, (_, words: string, target: string) =>
      target.startsWith("#") || words === target ? words : `${words} (${target})`,
    )
    .replace(/\[\^(\w+)\]:?/g, "<sup>$1)</sup>")
    .replace(WITHOUT_MEANING, "")
    .replace(NEW_LINE, "<br>")
    .replace(TYPE_TAG, (_, slash: string, tag: string) => `<${slash}${tag.toLowerCase()}>`);
  const text = withoutLatex(bare)
    .replace(UNDERSCORES, (_, marks: string, words: string) => (marks === "_" ? `<i>${words}</i>` : `<b>${words}</b>`))
    .replace(/&(?:#x?[\da-f]{1,7}|[a-z\d]{2,31});/gi, decodeEntity)
    .replace(/[ \t\n]+/g, " ")
    .replace(BROKEN_WORD, (_, first: string, second: string) => joinPrinted(first, second));
  const spans = tidy(parseInline(markSpacedWords(text)).map(withSingleLetters));
  const command = /\\[a-zA-Z]{2,}/.exec(plain(spans))?.[0];
  if (command) notes.push({ rule: "latex", line, message: "A LaTeX command is kept as typed.", found: command });
  return spans;
}

/** "T i d" is a word, but "A B C" is three signs, and so is a run that no word is as long as. */
function withSingleLetters(span: Span): Span {
  if (span.kind !== "text" || !span.spaced) return span;
  if (/^.+[aeiouyåäöAEIOUYÅÄÖ]|^[aeiouyåäöAEIOUYÅÄÖ]\p{Ll}+$/u.test(span.text) && span.text.length <= LONGEST_WORD)
    return span;
  const { spaced: _, ...rest } = span;
  return { ...rest, text: [...span.text].join(" ") };
}
