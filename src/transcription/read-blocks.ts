import { type Note, type OcrBlock, plain } from "./blocks.ts";
import { htmlTable } from "./html-table.ts";
import { PICTURE, readMarkup } from "./markup.ts";
import { paragraphsOf, type TypedLine } from "./paragraphs.ts";
import { pipeTable, type Reader, spacedTable, tabTable } from "./text-tables.ts";

const RULE = /^(?:[-*_] ?){3,}$/;
const PAGE_BREAK = /^(?:<!-- ?page[ -]?break ?-->|\{\d+\}-{8,}|\\newpage)$/i;
const FOLIO = /^(?:#+ )?(?:<page_number>|[-–—] ?)?(\d{1,3})(?:<\/page_number>| ?[-–—])?$/;
const TABLE_START = /<table(?:\s[^<>]*)?>/i;

/** The lines of YAML that some tools put first. */
function frontMatter(lines: string[]): string[] {
  const end = lines[0] === "---" ? lines.indexOf("---", 1) : -1;
  return end > 1 && lines.slice(1, end).every((text) => /^[a-z_]+:/.test(text)) ? lines.slice(0, end + 1) : [];
}

/** What a line is when it is neither a table's nor a paragraph's. */
function lineBlocks(text: string, line: number, isAlone: boolean, notes: Note[]): OcrBlock[] | undefined {
  if (text === "" || /^```\w*$/.test(text)) return [];
  if (PAGE_BREAK.test(text)) return [{ kind: "page", line }];
  if (RULE.test(text)) return [{ kind: "rule", line }];
  const folio = isAlone ? FOLIO.exec(text)?.[1] : undefined;
  if (folio) {
    notes.push({
      rule: "page-number",
      line,
      message: "This is taken for a page number, and kept as a comment.",
      found: folio,
    });
    return [{ kind: "comment", line, text: `page ${folio}` }];
  }
  if (text === "<!-- image -->" || text.replace(PICTURE, "") === "") {
    notes.push({ rule: "picture", line, message: "A picture is set as an empty frame.", found: text.slice(0, 80) });
    const caption = /^!\[([^[\]]* [^[\]]*)\]/.exec(text)?.[1] ?? "";
    return [{ kind: "picture", line }, ...paragraphsOf(caption ? [{ line, text: caption }] : [], notes)];
  }
  const comment = /^<!--((?:(?!-->).)*)-->$/.exec(text)?.[1];
  if (comment !== undefined) return [{ kind: "comment", line, text: comment.trim() }];
  const [, hashes, level, words] = /^(?:(#{1,6})[ \t]|<h([1-6])\b[^<>]*>)(.+)$/i.exec(text) ?? [];
  if (words === undefined) return undefined;
  const spans = readMarkup(words.replace(/ #+$/, ""), line, notes);
  return [{ kind: "text", line, spans, heading: hashes?.length ?? Number(level), alone: true }];
}

/** OCR text as blocks, in the order of its lines. */
export function readBlocks(text: string, file: string, notes: Note[]): OcrBlock[] {
  const lines = text.split("\n");
  const reader: Reader = { file, lines, notes };
  const blocks: OcrBlock[] = [];
  let run: TypedLine[] = [];
  const add = (found: OcrBlock[]): void => {
    for (const block of [...paragraphsOf(run, notes), ...found]) blocks.push(block);
    run = [];
  };
  const pageTurns = new Set(lines.flatMap((typed, index) => (typed.includes("\f") ? [index] : [])));
  for (const index of pageTurns) lines[index] = lines[index]?.replaceAll("\f", "") ?? "";
  const front = frontMatter(lines);
  if (front.length > 0) add([{ kind: "comment", line: 1, text: front.slice(1, -1).join("; ") }]);

  for (let index = front.length; index < lines.length; ) {
    const [typed = "", line] = [lines[index], index + 1];
    if (pageTurns.delete(index)) add([{ kind: "page", line }]);
    const opening = typed.search(TABLE_START);
    if (opening >= 0) {
      run.push({ line, text: typed.slice(0, opening) });
      lines[index] = typed.slice(opening);
      const { table, loose, last, rest } = htmlTable(reader, index);
      add([...paragraphsOf([{ line, text: loose }], notes), table]);
      [index, lines[last]] = [last, rest];
      continue;
    }
    const found = /^#{1,6}[ \t]\p{L}[^|\t]*$/u.test(typed)
      ? undefined
      : (pipeTable(reader, index) ?? tabTable(reader, index) ?? spacedTable(reader, index));
    const isAlone = run.length === 0 && !lines[index + 1]?.trim();
    const own = found ? [found.table] : lineBlocks(typed.trim(), line, isAlone, notes);
    const underlined = run.length === 1 && /^={3,}$/.test(typed.trim()) ? run.pop() : undefined;
    if (underlined) add(lineBlocks(`# ${underlined.text}`, underlined.line, false, notes) ?? []);
    else if (own) add(own);
    else run.push({ line, text: typed });
    index = found?.end ?? index + 1;
  }
  add([]);
  return blocks.filter((block) => {
    if (block.kind === "table") return block.rows.some(({ cells }) => cells.some(({ spans }) => spans.length > 0));
    return block.kind !== "text" || plain(block.spans) !== "";
  });
}
