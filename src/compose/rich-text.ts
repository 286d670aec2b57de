import type { Symbols } from "../edition/schema/style.ts";
import type { Inline, TextType } from "./document.ts";

/** Finds what plain text can hold: symbols, raised and lowered figures, fractions and page references. */
export type Enrich = (content: Inline[]) => Inline[];

export const NO_BREAK_SPACE = "\u00a0";

const PATTERNS = [
  ":(?<symbol>[a-z][a-z\\d-]*):",
  "(?<over>\\d+)⁄(?<under>\\d+)",
  "(?<vulgar>[¼-¾⅐-⅞])",
  "(?<raised>[⁰¹²³⁴-⁾ⁿ]+\\)?)",
  "(?<lowered>[₀-₉]+)",
  "(?<lead>\\b[Ss]id(?:\\.|an)?) (?<page>\\d+(?: [ab](?!\\p{L}))?)",
  "(?<sign>§+) (?=\\d)",
  "\\n",
];

export function text(words: string, type: TextType = {}): Inline {
  return { kind: "text", text: words, ...type };
}

export function plainText(content: Inline[]): string {
  return content
    .map((inline) => {
      if (inline.kind === "text") return inline.text;
      if (inline.kind === "fraction") return `${inline.over}/${inline.under}`;
      if (inline.kind === "symbol") return inline.drawing.meaning;
      if (inline.kind === "ditto") return plainText(inline.under);
      return inline.kind === "break" ? " " : "";
    })
    .join("");
}

export function enricher(symbols: Symbols, used: Set<string>): Enrich {
  const byCharacter = new Map(
    Object.entries(symbols).flatMap(([name, { characters }]) =>
      [...characters].map((character) => [character, name] as const),
    ),
  );
  const characters = [...byCharacter.keys()]
    .map((character) => `\\u{${character.codePointAt(0)?.toString(16)}}`)
    .join("");
  const special = new RegExp([...PATTERNS, `(?<character>[${characters}])`].join("|"), "gu");

  const inlinesFor = (match: RegExpExecArray, type: TextType): Inline[] => {
    const { symbol, character, over, under = "", vulgar, raised, lowered, lead, page, sign } = match.groups ?? {};
    const name = symbol ?? byCharacter.get(character ?? "") ?? "";
    const drawing = Object.hasOwn(symbols, name) ? symbols[name] : undefined;
    if (drawing) {
      used.add(name);
      return [{ kind: "symbol", drawing, ...type }];
    }
    if (over) return [{ kind: "fraction", over, under, slanted: true, ...type }];
    if (vulgar) {
      const [top = "", bottom = ""] = vulgar.normalize("NFKC").split("⁄");
      return [{ kind: "fraction", over: top, under: bottom, slanted: true, ...type }];
    }
    if (raised) {
      // In "(3 kg/cm²)" the bracket closes the parenthesis; in "lok¹)" it belongs to the footnote's mark.
      const closes = raised.endsWith(")") && /\([^)]*$/.test(match.input.slice(0, match.index));
      const figures = text((closes ? raised.slice(0, -1) : raised).normalize("NFKC"), { ...type, shift: "raised" });
      return closes ? [figures, text(")", type)] : [figures];
    }
    if (lowered) return [text(lowered.normalize("NFKC"), { ...type, shift: "lowered" })];
    if (page) return [text(`${lead} ${page}`.replaceAll(" ", NO_BREAK_SPACE), { link: `page:${page}`, ...type })];
    if (sign) return [text(sign + NO_BREAK_SPACE, type)];
    return match[0] === "\n" ? [{ kind: "break" }] : [text(match[0], type)];
  };

  const expand = (inline: Inline): Inline | Inline[] => {
    if (inline.kind !== "text" || inline.text.search(special) < 0) return inline;
    const { kind: _, text: words, ...type } = inline;
    const parts: Inline[] = [];
    let position = 0;
    for (const match of words.matchAll(special)) {
      if (match.index > position) parts.push(text(words.slice(position, match.index), type));
      parts.push(...inlinesFor(match, type));
      position = match.index + match[0].length;
    }
    if (position < words.length) parts.push(text(words.slice(position), type));
    return parts;
  };
  const isSpecial = (inline: Inline): boolean => inline.kind === "text" && inline.text.search(special) >= 0;
  return (content) => (content.some(isSpecial) ? content.flatMap(expand) : content);
}
