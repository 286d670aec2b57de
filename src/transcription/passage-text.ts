import { InputError, type Place } from "../diagnostics.ts";
import type { Passage, Transcription } from "../edition/model.ts";
import { parseInline, type Span } from "./inline.ts";

export interface PassageParagraph {
  spans: Span[];
  place: Place;
  heading?: number;
  marker?: string;
}

type Flow = "paragraphs" | "lines" | "joined";

const POINT = /^(\d{1,3}[.)]|[a-z]\))\s+/;
const BULLET = /^-\s+/;
const SPACED_WORD = /(?<!\S)(?:\p{L}(?: \p{Ll}){2,}|\p{Lu}(?: \p{Lu}){2,})(?![\p{L}\d])/gu;

/** Joins two printed lines. A hyphen stays before a capital, and in pairs such as "av- och påstigning". */
export function joinLines(first: string, second: string): string {
  if (!/\p{L}-$/u.test(first) || /^(?:och|eller|resp|o\.)(?!\p{L})/u.test(second)) return `${first} ${second}`;
  return /^\p{Ll}/u.test(second) ? first.slice(0, -1) + second : first + second;
}

/** "U p p g i f t" as one letter-spaced word. */
export function markSpacedWords(text: string): string {
  return text.replace(SPACED_WORD, (letters) => `<sp>${letters.replaceAll(" ", "")}</sp>`);
}

function cut(text: string, passage: Passage): string {
  const find = (within: string, part: string): number => {
    const index = within.indexOf(part);
    if (index >= 0) return index;
    const hint = "Quote the transcription exactly, and nothing that a correction changes.";
    throw new InputError([
      {
        rule: "passage",
        place: passage.place,
        message: `The passage's lines do not hold "${part}".`,
        expected: part,
        hint,
      },
    ]);
  };
  let rest = text;
  if (passage.after) {
    const start = find(rest, passage.after) + passage.after.length;
    // The line ends are kept, so that each line still knows its place.
    rest = rest.slice(0, start).replace(/[^\n]/g, "") + rest.slice(start);
  }
  if (passage.before) rest = rest.slice(0, find(rest, passage.before));
  for (const repair of passage.repair?.split(" ;; ") ?? []) {
    const [from = "", to = ""] = repair.split(/ => ?/);
    const index = find(rest, from);
    rest = rest.slice(0, index) + to + rest.slice(index + from.length);
  }
  return rest;
}

/** The book's own words for a passage; undefined when the transcription does not hold them. */
export function passageText(
  transcription: Transcription | undefined,
  passage: Passage,
  flow: Flow = "paragraphs",
): PassageParagraph[] | undefined {
  const { first, last } = passage.lines;
  if (!transcription || transcription.mismatched.some(({ lines }) => lines.first === first && lines.last === last))
    return undefined;
  const lines = Array.from({ length: last - first + 1 }, (_, index) => transcription.lines[first + index]);
  if (lines.includes(undefined)) return undefined;

  const paragraphs: { text: string; place: Place }[] = [];
  let isOpen = false;
  cut(lines.map((line) => line?.text).join("\n"), passage)
    .split("\n")
    .forEach((raw, index) => {
      const text = raw.replace(/[ \t]+/g, " ").replace(/^ | $/g, "");
      const previous = paragraphs.at(-1);
      const starts =
        flow === "lines" ||
        (flow === "paragraphs" && (!isOpen || BULLET.test(text) || POINT.test(text) || text.startsWith("#")));
      isOpen = text !== "" && !text.startsWith("#");
      if (text === "") return;
      if (previous && !starts) previous.text = joinLines(previous.text, text);
      else paragraphs.push({ text, place: lines[index]?.place ?? passage.place });
    });
  return paragraphs.map(({ text, place }) => {
    const heading = /^#{1,6}(?= )/.exec(text)?.[0].length;
    const body = text.slice(heading ? heading + 1 : 0).replace(BULLET, "");
    const marker = heading ? undefined : POINT.exec(body);
    return {
      spans: parseInline(markSpacedWords(body.slice(marker?.[0].length ?? 0))),
      place,
      heading,
      marker: marker?.[1],
    };
  });
}
