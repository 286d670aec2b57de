import { comparePages, parsePageRange } from "../edition/page-label.ts";
import { type OcrBlock, type OcrText, plain } from "../transcription/blocks.ts";
import { leadingInto } from "../transcription/markup.ts";
import { type Entry, likeness } from "./contents.ts";
import { isFootnote } from "./markdown.ts";
import { hasDitto } from "./table/cell-text.ts";

const LEAST_LIKENESS = 0.58;
const LONG = 80;
/** A heading is no sentence. */
const VERB =
  / (?:är|äro|skall|skola|ska|får|få|kan|må|bör|har|finns|finnes|gäller|anges|ges|hålles|is|are|\p{L}{3,}as (?:av|hos|med|ej))(?!\p{L})/u;

const textOf = (block: OcrBlock | undefined): string => (block?.kind === "text" ? plain(block.spans) : "");

/** Mends each paragraph that a page break cut in two. The break, and any page number, then follow it. */
export function joinOverPages(blocks: OcrBlock[]): OcrBlock[] {
  const joined: OcrBlock[] = [];
  let [open, isTurned]: [OcrText | undefined, boolean] = [undefined, false];
  for (const block of blocks) {
    const [end, start] = [open?.spans.at(-1), block.kind === "text" ? block.spans[0] : undefined];
    if (
      open &&
      block.kind === "text" &&
      !block.heading &&
      !block.bullet &&
      end?.kind === "text" &&
      start?.kind === "text"
    ) {
      const isCut =
        /\p{L}-$/u.test(end.text) || (/[\p{L}\d]$/u.test(end.text) && (isTurned || end.text.length > 2 * LONG));
      if (isCut && /^\p{Ll}{2}/u.test(start.text)) {
        end.text = leadingInto(end.text, start.text);
        open.spans.push(...block.spans);
        isTurned = false;
        continue;
      }
    }
    joined.push(block);
    isTurned = block.kind === "page" || block.kind === "comment";
    if (!isTurned) open = block.kind === "text" && !block.heading ? block : undefined;
  }
  return joined;
}

function couldHead(block: OcrBlock): block is OcrText {
  if (block.kind !== "text" || block.heading) return block.kind === "text";
  const text = plain(block.spans);
  const isLine = !block.bullet && !isFootnote(block) && !hasDitto(text) && !/[=}]|[,;:]$/.test(text);
  return isLine && text.length <= 2 * LONG && /^(?:\d+\. )?\p{Lu}/u.test(text);
}

function looksLikeHeading(block: OcrText, next: OcrBlock | undefined, afterNext: OcrBlock | undefined): boolean {
  const text = plain(block.spans);
  if (
    !block.alone ||
    text.length > 70 ||
    VERB.test(text) ||
    /: |!|^(?:Forts|Vänd)/.test(text) ||
    !/\p{L}{3}/u.test(text)
  )
    return false;
  const opens = (other: OcrBlock | undefined): boolean => other?.kind === "table" || textOf(other).length > LONG;
  const isBold = block.spans.every((span) => span.kind === "text" && (span.bold || span.spaced));
  const isShort = text.split(" ").length <= 2 && !text.endsWith(".") && textOf(next) !== "";
  return text === text.toUpperCase() || isBold || opens(next) || (isShort && opens(afterNext));
}

/** Pairs the contents list's entries with the lines that head their sections, the likest first. */
function matchEntries(blocks: OcrBlock[], entries: Entry[], isMarked: boolean): Map<Entry, OcrText> {
  const candidates = blocks.flatMap((block, index) => {
    if (!couldHead(block) || (isMarked && !block.heading && !looksBold(block))) return [];
    const [text, next] = [textOf(block), textOf(blocks[index + 1])];
    // "UPPGIFT" may go on as "å de lutningar …" in smaller type.
    return [{ block, wordings: /^\p{Ll}/u.test(next) ? [text, `${text} ${next}`] : [text] }];
  });
  const pairs = entries.flatMap((entry) =>
    candidates.flatMap(({ block, wordings }) => {
      const score = Math.max(...wordings.map((wording) => likeness(entry.text ?? "", wording)));
      return entry.pages && score >= LEAST_LIKENESS && !(VERB.test(textOf(block)) && score < 0.7)
        ? [{ entry, block, score }]
        : [];
    }),
  );
  const matched = new Map<Entry, OcrText>();
  const taken = new Set<OcrText>();
  for (const { entry, block } of pairs.sort((a, b) => b.score - a.score)) {
    if (matched.has(entry) || taken.has(block)) continue;
    matched.set(entry, block);
    taken.add(block);
  }
  return new Map(inPageOrder([...matched]));
}

/** The longest run of pairs whose pages do not go backwards. A pair outside it is a chance likeness. */
function inPageOrder(pairs: [Entry, OcrText][]): [Entry, OcrText][] {
  const pageOf = (pair: [Entry, OcrText] | undefined): string => parsePageRange(pair?.[0].pages ?? "")?.first ?? "0";
  const longest = (runs: (typeof pairs)[]): typeof pairs => runs.reduce((a, b) => (b.length > a.length ? b : a), []);
  const runs: (typeof pairs)[] = [];
  for (const pair of pairs.sort((a, b) => a[1].line - b[1].line))
    runs.push([...longest(runs.filter((run) => comparePages(pageOf(run.at(-1)), pageOf(pair)) <= 0)), pair]);
  return longest(runs);
}

function looksBold({ spans }: OcrText): boolean {
  return spans.every((span) => span.kind === "text" && span.bold);
}

/** Makes headings of the lines that the contents list names, and in a text with none marked, of those that look it. */
export function findHeadings(blocks: OcrBlock[], entries: Entry[]): Map<Entry, OcrText> {
  const isMarked = blocks.filter((block) => block.kind === "text" && block.heading).length > 1;
  const matched = matchEntries(blocks, entries, isMarked);
  for (const block of matched.values()) block.heading ??= 2;
  blocks.forEach((block, index) => {
    if (isMarked || block.kind !== "text" || block.heading) return;
    const next = blocks[index + 1];
    // The title of a spread is split over its two pages: "Broms-" and "tabell".
    const isHalf = next?.kind === "table" && /^\p{L}+[-.]?$/u.test(textOf(block)) && !textOf(blocks[index - 1]);
    if (isHalf || (couldHead(block) && looksLikeHeading(block, next, blocks[index + 2])))
      block.heading = matched.size > 0 && !/^\d+\. /.test(textOf(block)) ? 3 : 2;
  });
  return matched;
}
