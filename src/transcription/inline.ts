/** Text in the markup that OCR tools write, and that labels and patterns use: emphasis, a few tags, LaTeX fractions. */
export interface Marks {
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  spaced?: boolean;
  size?: number;
  shift?: "raised" | "lowered";
}

export type Span =
  | ({ kind: "text"; text: string } & Marks)
  | ({ kind: "fraction"; over: string; under: string } & Marks)
  | { kind: "break" };

const TAGS: Record<string, Marks> = {
  b: { bold: true },
  strong: { bold: true },
  i: { italic: true },
  em: { italic: true },
  u: { underline: true },
  sp: { spaced: true },
  small: { size: 0.8 },
  sup: { shift: "raised" },
  sub: { shift: "lowered" },
};

const LATEX: Record<string, string> = {
  cdot: "·",
  times: "×",
  circ: "°",
  pm: "±",
  le: "≤",
  ge: "≥",
  uparrow: "↑",
  downarrow: "↓",
};

const TOKEN = new RegExp(
  [
    String.raw`\\frac\{(?<over>[^{}]*)\}\{(?<under>[^{}]*)\}`,
    String.raw`\\(?<command>${Object.keys(LATEX).join("|")})\b`,
    String.raw`\\(?<escaped>[!-/:-@[-\x60{-~])`,
    String.raw`(?<script>[_^])\{(?<scripted>[^{}]*)\}`,
    String.raw`(?<lineBreak><br\s*/?>|\n)`,
    `<(?<closing>/?)(?<tag>${Object.keys(TAGS).join("|")})>`,
    String.raw`(?<stars>\*+)`,
  ].join("|"),
  "g",
);

const MATH = /(?<!\\)\$(?=\S)(?=[^$]*[\\=^_])([^$]*)(?<=[^\s\\])\$/g;

/** Follows HTML tags through a run of text. */
export class OpenTags {
  private readonly open: string[] = [];

  /** False for a tag that has no meaning here. */
  toggle(tag: string, closing: boolean): boolean {
    if (!Object.hasOwn(TAGS, tag)) return false;
    if (!closing) this.open.push(tag);
    else if (this.open.includes(tag)) this.open.splice(this.open.lastIndexOf(tag), 1);
    return true;
  }

  has(tag: string): boolean {
    return this.open.includes(tag);
  }

  get marks(): Marks {
    return Object.assign({}, ...this.open.map((tag) => TAGS[tag]));
  }
}

/** For one, two and three stars: where the last of the characters stands that they could close emphasis after. */
function lastClosers(text: string): number[] {
  return ["*", "**", "***"].map((stars) => {
    let at = text.lastIndexOf(stars);
    while (at > 0 && /[\s\\]/.test(text[at - 1] ?? "")) at = text.lastIndexOf(stars, at - 1);
    return at - 1;
  });
}

/** Stars are emphasis only in pairs; alone, or before a bracket, they are a footnote's mark. */
function toggleEmphasis(tags: OpenTags, stars: string, text: string, at: number, lastCloser: number): boolean {
  const wanted = [["em"], ["strong"], ["em", "strong"]][stars.length - 1];
  if (!wanted) return false;
  const closes = wanted.every((tag) => tags.has(tag)) && /\S/.test(text[at - 1] ?? "");
  const opens = !closes && /[^\s),.]/.test(text[at + stars.length] ?? " ") && lastCloser >= at + stars.length;
  if (!closes && !opens) return false;
  for (const tag of wanted) tags.toggle(tag, closes);
  return true;
}

export function parseInline(markup: string): Span[] {
  const text = markup.includes("$") ? markup.replace(MATH, (_, math: string) => math.replace(/ - /g, " − ")) : markup;
  const spans: Span[] = [];
  const tags = new OpenTags();
  const closers = text.includes("*") ? lastClosers(text) : [];
  let [pending, position] = ["", 0];
  const flush = (marks: Marks): void => {
    if (pending) spans.push({ kind: "text", text: pending, ...marks });
    pending = "";
  };
  for (const match of text.matchAll(TOKEN)) {
    const {
      over,
      under = "",
      command,
      escaped,
      script,
      scripted = "",
      lineBreak,
      closing,
      tag,
      stars,
    } = match.groups ?? {};
    const { marks } = tags;
    pending += text.slice(position, match.index);
    position = match.index + match[0].length;
    if (command || escaped) pending += escaped ?? LATEX[command ?? ""];
    else if (stars && !toggleEmphasis(tags, stars, text, match.index, closers[stars.length - 1] ?? -1))
      pending += stars;
    else flush(marks);
    if (over !== undefined) spans.push({ kind: "fraction", over, under, ...marks });
    if (script) spans.push({ kind: "text", text: scripted, ...marks, shift: script === "^" ? "raised" : "lowered" });
    if (lineBreak) spans.push({ kind: "break" });
    if (tag) tags.toggle(tag, closing === "/");
  }
  pending += text.slice(position);
  flush(tags.marks);
  return spans;
}
