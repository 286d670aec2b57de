import type { Book } from "../edition/schema/book.ts";
import { type OcrBlock, plain } from "../transcription/blocks.ts";
import { isContentsTitle } from "./contents.ts";

export type Cover = Partial<Book["cover"]>;

const LONGEST_LINE = 110;
const MOST_LINES = 24;

const FACTS = [
  ["title", /^(?:tjänst\p{L}*)?(?:tidtabel+s?bok|tidtabell(?:en)?\.?$)/iu],
  ["number", /tidtabell\p{L}* (?:n:?[or]\b|\d)/iu],
  ["unit", /sektion|distrikt/i],
  ["publisher", /järnväg|jernväg|banan\b|railway/i],
  ["part", /^del \S+$/i],
  ["signature", /innehavare/i],
] as const;
const VALIDITY = /^(?:gäll|giltig|fr\. ?o\. ?m|t\. ?o\. ?m|från |till och med|tills ?vidare)/i;
const LEAD = /(?:bandel|linje|sträck)\p{L}*:$/iu;
const LINE = /\p{L}\.? ?[—–] ?\p{L}/u;

/** Files one line under its fact. False if the cover has ended. */
function place(cover: Cover, text: string, next: string): boolean {
  const add = (list: "validity" | "lines" | "closing"): void => {
    cover[list] = [...(cover[list] ?? []), text];
  };
  const fact = FACTS.find(([name, pattern]) => !cover[name] && pattern.test(text))?.[0];
  if (cover.lines && text.endsWith(":")) return false;
  if (VALIDITY.test(text)) add("validity");
  else if (LEAD.test(text) && !cover.lead) cover.lead = text;
  else if (fact && (!cover.lines || fact === "signature")) cover[fact] = text;
  else if (!cover.closing && (LINE.test(text) || (cover.lines && text.length < 5 && LINE.test(next)))) add("lines");
  else if (cover.lines) add("closing");
  else if (cover.validity) add("validity");
  else cover.subtitle = cover.subtitle ? `${cover.subtitle} ${text}` : text;
  return true;
}

/** The short lines that open a timetable book, as the facts of its cover, and the blocks that are left. */
export function takeCover(blocks: OcrBlock[]): { cover?: Cover; rest: OcrBlock[] } {
  const textOf = (block: OcrBlock | undefined): string => (block?.kind === "text" ? plain(block.spans) : "");
  const cover: Cover = {};
  const kept: OcrBlock[] = [];
  let end = 0;
  for (const [index, block] of blocks.slice(0, MOST_LINES).entries()) {
    if (block.kind === "comment") kept.push(block);
    else if (block.kind !== "rule") {
      const text = textOf(block);
      if (block.kind !== "text" || text.length > LONGEST_LINE || isContentsTitle(text)) break;
      const isAfterFacts = cover.lines ?? cover.validity;
      const opensText =
        (block.heading && !LEAD.test(text) && !LINE.test(text)) ||
        (block.alone && textOf(blocks[index + 1]).length > LONGEST_LINE && !LINE.test(text));
      if ((isAfterFacts && opensText) || !place(cover, text, textOf(blocks[index + 1]))) break;
    }
    end = index + 1;
  }
  const isCover = (cover.title ?? cover.number ?? cover.validity) !== undefined && Object.keys(cover).length > 1;
  return isCover ? { cover, rest: [...kept, ...blocks.slice(end)] } : { rest: blocks };
}
