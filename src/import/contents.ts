import { parsePageRange } from "../edition/page-label.ts";
import { type OcrBlock, type OcrTable, plain, skeleton } from "../transcription/blocks.ts";
import { withoutLeaders } from "./table/cell-text.ts";
import { resolveDittos, wouldHideWords } from "./table/dittos.ts";
import { textsOf } from "./table/header.ts";

export interface Entry {
  text?: string;
  heading?: string;
  section?: string;
  pages?: string;
  ditto?: boolean;
}

export interface Contents {
  title: string;
  column?: string;
  entries: Entry[];
}

export function isContentsTitle(text: string): boolean {
  return /^(?:inneh[åa]ll(?:sförteckning)?|(?:tableof)?contents)$/.test(skeleton(text));
}

/** The table's rows as entries, if it is a list of titles and pages. */
function readEntries(table: OcrTable, contents: Contents): Entry[] | undefined {
  const rows = table.rows.map(textsOf).filter((texts) => texts.some(Boolean));
  const [label = "", column = ""] = rows[0] ?? [];
  const hasHeader = (label === "" || table.marked > 0) && /^sid|^page|^s\.$/i.test(column);
  const body = rows.slice(hasHeader ? 1 : 0);
  const isList = body.every(
    ([text, pages = "", ...others]) => text && others.length === 0 && (pages === "" || parsePageRange(pages)),
  );
  if (!isList || !body.some(([, pages]) => pages) || (hasHeader && label !== "")) return undefined;
  if (hasHeader) contents.column = column;
  let above = "";
  return body.map(([typed = "", pages]) => {
    const bare = withoutLeaders(typed).replaceAll("\n", " ");
    const resolved = resolveDittos(bare, above);
    const ditto = resolved.text !== bare && !wouldHideWords(resolved, above, "words");
    above = resolved.text;
    return { text: resolved.text, ...(pages && { pages: pages.replace(/ ?[—–] ?/, "-") }), ...(ditto && { ditto }) };
  });
}

/** The book's own contents list, and the blocks before and after it. */
export function takeContents(blocks: OcrBlock[]): { contents?: Contents; before: OcrBlock[]; after: OcrBlock[] } {
  const start = blocks.findIndex((block) => block.kind === "text" && isContentsTitle(plain(block.spans)));
  const title = blocks[start];
  if (title?.kind !== "text") return { before: [], after: blocks };
  const contents: Contents = { title: plain(title.spans), entries: [] };
  let [end, waiting]: [number, Entry[]] = [start, []];
  for (const [offset, block] of blocks.slice(start + 1).entries()) {
    const entries = block.kind === "table" ? readEntries(block, contents) : undefined;
    if (entries) {
      contents.entries.push(...waiting, ...entries);
      [end, waiting] = [start + offset + 2, []];
    } else if (block.kind === "text" && waiting.length < 2 && plain(block.spans).length < 60)
      waiting.push({ [block.heading ? "heading" : "text"]: plain(block.spans) });
    else if (block.kind !== "rule" && block.kind !== "page") break;
  }
  return end > start
    ? { contents, before: blocks.slice(0, start), after: blocks.slice(end) }
    : { before: [], after: blocks };
}

function pairsOf(text: string): Set<string> {
  return new Set(Array.from({ length: text.length - 2 }, (_, index) => text.slice(index, index + 3)));
}

/** From 0 to 1. A contents list seldom words a title just as the heading does. */
export function likeness(entry: string, heading: string): number {
  const [a = "", b = ""] = [entry, heading.replace(/^(?:\d+|[A-Z])\. /, "")].map((text) =>
    skeleton(text.slice(0, 200)),
  );
  const [left, right] = [pairsOf(a), pairsOf(b)];
  const shared = [...left].filter((pair) => right.has(pair)).length;
  return shared === 0 ? 0 : (2 * shared) / (left.size + right.size);
}
