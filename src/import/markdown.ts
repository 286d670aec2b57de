import { type OcrText, plain } from "../transcription/blocks.ts";
import type { Marks, Span } from "../transcription/inline.ts";

const FOOTNOTE = /^(?:\*+\)? |[⁰¹²³⁴-⁹]+[⁾)]|Anm\b)/;

/** A quotation's closing mark with a space before it, which would be set as a ditto mark. */
const LOOSE_QUOTE = /(?<!\S)(["”»])([\p{L}\d][^"”»]*) \1(?!\S)/gu;

export function isFootnote({ spans, heading }: OcrText): boolean {
  const [first] = spans;
  return !heading && (FOOTNOTE.test(plain(spans)) || (first?.kind === "text" && first.shift === "raised"));
}

/** Text that neither Markdown nor Handlebars reads as markup. */
function escaped(text: string): string {
  return text
    .replace(/[*_[\]`|]|<(?=[a-z/!?]|$)|&(?=[#\w]+;|[#\w]*$)|\\/gi, (sign) => (sign === "\\" ? "&#92;" : `\\${sign}`))
    .replace(/\{(?=\{|$)/g, "&#123;")
    .replace(LOOSE_QUOTE, "$1$2&nbsp;$1");
}

function tagsOf({ bold, italic, underline, spaced, size, shift }: Marks): string[] {
  const tags = {
    b: bold,
    i: italic,
    u: underline,
    sp: spaced,
    small: size,
    sup: shift === "raised",
    sub: shift === "lowered",
  };
  return Object.entries(tags).flatMap(([tag, isOn]) => (isOn ? [tag] : []));
}

function tagged(text: string, tags: string[]): string {
  return tags.reduce((inner, tag) => `<${tag}>${inner}</${tag}>`, text);
}

const STARS: Record<string, string> = { i: "*", b: "**", "b,i": "***" };

function spanMarkdown(span: Span, before: Span | undefined, after: Span | undefined): string {
  if (span.kind === "break") return "<br>";
  const tags = tagsOf(span);
  if (span.kind === "fraction") {
    const [over, under] = [span.over, span.under].map(
      (part) => `"${part.replaceAll('"', "”").replaceAll("\\", "") || " "}"`,
    );
    return tagged(`{{fraction ${over} ${under}}}`, tags);
  }
  // Stars are emphasis only where Markdown sees the edge of a word; elsewhere tags are.
  const isOpen = (other: Span | undefined, edge: RegExp): boolean =>
    !other || (other.kind === "text" && tagsOf(other).length === 0 && edge.test(other.text));
  const stars = STARS[tags.join()];
  const isWord = span.text === span.text.trim() && isOpen(before, /[ (]$/) && isOpen(after, /^[ .,;:)]/);
  return stars && isWord ? stars + escaped(span.text) + stars : tagged(escaped(span.text), tags);
}

/** A paragraph, a list item or a heading as one line of Markdown. */
export function textMarkdown({ spans, heading, bullet }: OcrText): string {
  const own = heading ? spans.map((span) => ({ ...span, bold: false })) : spans;
  const text = own.map((span, index) => spanMarkdown(span, own[index - 1], own[index + 1])).join("");
  if (heading) return `${"#".repeat(heading)} ${text.replace(/#$/, "&#35;")}`;
  // One point's number makes a list item; what follows it must not open another block.
  const [, point = "", rest = ""] = (bullet ? undefined : /^(\d{1,3}[.)] )(.+)$/s.exec(text)) ?? ["", "", text];
  return (bullet ? "- " : point) + rest.replace(/^[-+>#~=:]/, "\\$&").replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
}

/** A header cell in the markup of labels. */
export function labelMarkup(spans: Span[]): string {
  const part = (span: Span): string => {
    if (span.kind === "break") return "<br>";
    if (span.kind === "fraction") return `\\frac{${span.over}}{${span.under}}`;
    return tagged(span.text.replace(/[\\*<$_^{}]/g, "\\$&"), tagsOf(span));
  };
  return spans.map(part).join("");
}

export function comment(text: string): string {
  return `{{! ${text.replace(/[{}]/g, " ")} }}`;
}
