import type { Span } from "../../transcription/inline.ts";

export const DITTO_MARK = /^(?:[»›„”"“〃]|,,)$/;

const SHIFTED = {
  raised: { from: "0123456789()+-", to: "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾⁺⁻" },
  lowered: { from: "0123456789", to: "₀₁₂₃₄₅₆₇₈₉" },
};
const VULGAR = new Map([..."½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"].map((sign) => [sign.normalize("NFKC"), sign]));
const TYPES = ["bold", "italic", "underline", "spaced"] as const;

export type CellType = (typeof TYPES)[number];

function fractionText(over: string, under: string, before: string): string {
  const isFigures = /^\d+$/.test(over + under);
  const part = (text: string): string => (/^[\p{L}\d]+$/u.test(text) ? text : `(${text})`);
  const fraction = isFigures ? `${over}⁄${under}` : `${part(over)}/${part(under)}`;
  // Seven and a half must not become seventy-one halves.
  return VULGAR.get(fraction) ?? (/\d$/.test(before) ? ` ${fraction}` : fraction);
}

/** A cell as plain text, which can hold raised figures, fractions and line breaks but no other markup. */
export function cellText(spans: Span[]): string {
  let text = "";
  for (const span of spans) {
    if (span.kind === "break") text += "\n";
    else if (span.kind === "fraction") text += fractionText(span.over, span.under, text);
    else if (!span.shift) text += span.text;
    else {
      const { from, to } = SHIFTED[span.shift];
      text += [...span.text].map((character) => to[from.indexOf(character)] ?? character).join("");
    }
  }
  return text.trim();
}

/** The kinds of type that all of a cell's words have, and whether some have one that the others lack. */
export function cellType(spans: Span[]): { whole: CellType[]; isMixed: boolean } {
  const words = spans.flatMap((span) =>
    span.kind === "text" && !span.shift && /[\p{L}\d]/u.test(span.text) ? [span] : [],
  );
  const used = TYPES.filter((type) => words.some((word) => word[type]));
  const whole = used.filter((type) => words.every((word) => word[type]));
  const isFlattened = spans.some((span) => span.kind === "text" && span.shift && /\p{L}/u.test(span.text));
  return { whole, isMixed: isFlattened || whole.length < used.length };
}

/** The text without the dots that lead on from it. An abbreviation keeps its own point. */
export function withoutLeaders(text: string): string {
  let end = text.length;
  while (end > 0 && /[.…\s]/.test(text[end - 1] ?? "")) end--;
  const tail = text.slice(end);
  if (tail === "" || tail === ".") return text;
  return text.slice(0, end) + (end > 0 && /^\. \.\./.test(tail) ? "." : "");
}

export function isFigure(text: string): boolean {
  return /^[*=({$ +−-]*\d/.test(text) && !/\p{L}{4}/u.test(text);
}

export function hasDitto(text: string): boolean {
  return text.split(/[\s—]+/).some((word) => DITTO_MARK.test(word));
}
