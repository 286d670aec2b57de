/** Pages as a book prints their numbers: "7", "60 a", or "Bilaga 2" in a series of its own. */
export interface PageRange {
  first: string;
  last: string;
}

interface Label {
  series: string;
  number: number;
  letter: string;
}

function parseLabel(label: string): Label | undefined {
  const match = /^(?:([a-zA-ZÀ-ÿ][a-zA-ZÀ-ÿ. ]*?) )?(\d{1,5})(?: ?([a-z]))?$/.exec(label.trim());
  return match ? { series: match[1] ?? "", number: Number(match[2]), letter: match[3] ?? "" } : undefined;
}

function formatLabel({ series, number, letter }: Label): string {
  return [series, String(number), letter].filter(Boolean).join(" ");
}

export function parsePageRange(range: string): PageRange | undefined {
  const ends = range.split(/[-–—]/).map(parseLabel);
  const [first] = ends;
  const last = ends.at(-1);
  if (!first || !last || ends.length > 2) return undefined;
  const pages = { first: formatLabel(first), last: formatLabel({ ...last, series: first.series }) };
  return comparePages(pages.first, pages.last) <= 0 ? pages : undefined;
}

export function formatPageRange({ first, last }: PageRange): string {
  return first === last ? first : `${first}—${last}`;
}

/** Negative when `a` comes first. Pages of different series have no order of their own: `a` counts as the earlier. */
export function comparePages(a: string, b: string): number {
  const left = parseLabel(a);
  const right = parseLabel(b);
  if (!left || !right || left.series !== right.series) return a === b ? 0 : -1;
  return left.number - right.number || (left.letter.codePointAt(0) ?? 0) - (right.letter.codePointAt(0) ?? 0);
}

export function pageWithin(label: string, { first, last }: PageRange): boolean {
  return comparePages(label, first) >= 0 && comparePages(last, label) >= 0;
}

export function nextPage(label: string): string {
  const parsed = parseLabel(label);
  if (!parsed) return "1";
  if (parsed.letter && parsed.letter !== "z") {
    return formatLabel({ ...parsed, letter: String.fromCharCode(parsed.letter.charCodeAt(0) + 1) });
  }
  return formatLabel({ ...parsed, number: parsed.number + 1, letter: "" });
}

/** The side of the spread that a page's number puts it on; "60 a" follows 60 on the other side. */
export function sideOf(label: string): "left" | "right" | undefined {
  const parsed = parseLabel(label);
  if (!parsed) return undefined;
  const leaves = parsed.letter ? parsed.letter.charCodeAt(0) - "a".charCodeAt(0) + 1 : 0;
  return (parsed.number + leaves) % 2 === 0 ? "left" : "right";
}
