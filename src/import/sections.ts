import { type OcrBlock, type OcrTable, type OcrText, plain } from "../transcription/blocks.ts";
import type { GridBlock } from "./grid/join.ts";
import type { GridPart } from "./grid/part.ts";
import { comment, isFootnote, textMarkdown } from "./markdown.ts";
import type { TablePart } from "./table/join.ts";

export type Block = Exclude<OcrBlock, OcrTable> | TablePart | GridBlock;

export interface DraftSection {
  title?: string;
  blocks: Block[];
}

/** A section starts at each heading of the two top levels, unless the one before it has only headings so far. */
export function intoSections(blocks: Block[], listed: Set<OcrText>): DraftSection[] {
  const levels = blocks.flatMap((block) => (block.kind === "text" && block.heading) || []);
  const deepest = Math.max(
    2,
    levels.reduce((least, level) => Math.min(least, level), 6),
  );
  const sections: DraftSection[] = [];
  let hasCopy = true;
  for (const block of blocks) {
    const heading = block.kind === "text" && block.heading ? block : undefined;
    const starts = heading && (listed.has(heading) || (hasCopy && (heading.heading ?? 0) <= deepest));
    if (starts || sections.length === 0) sections.push({ blocks: [] });
    const section = sections.at(-1) as DraftSection;
    if (heading && (starts || !hasCopy || section.blocks.length === 0)) section.title ??= plain(heading.spans);
    section.blocks.push(block);
    hasCopy = !heading;
  }
  return sections;
}

const MOST_UPRIGHT_COLUMNS = 28;
const ROWS_OF_A_PAGE = 30;
const LONGEST_CAPTION = 120;

const partOf = (block: Block | undefined): GridPart | undefined =>
  block?.kind === "grid" ? block.grid.parts[block.index] : undefined;

/** A wide grid turns its page. Its title and captions go with it, or they would stand alone on pages of their own. */
function isTurned(blocks: Block[]): boolean {
  const isCaption = (block: Block): boolean =>
    block.kind !== "part" && (block.kind !== "text" || plain(block.spans).length <= LONGEST_CAPTION);
  return blocks.every(isCaption) && blocks.some((block) => (partOf(block)?.columns.length ?? 0) > MOST_UPRIGHT_COLUMNS);
}

/** A part of a grid that fills a page starts one, together with the heading over it. */
function startsPage(blocks: Block[], index: number): boolean {
  const isHeading = (block: Block | undefined): boolean => block?.kind === "text" && block.heading !== undefined;
  const part = partOf(blocks[isHeading(blocks[index]) ? index + 1 : index]);
  const isAfterCopy = (block: Block, at: number): boolean =>
    at < index && (block.kind === "grid" || (block.kind === "text" && plain(block.spans).length > LONGEST_CAPTION));
  return (part?.rows.length ?? 0) >= ROWS_OF_A_PAGE && !isHeading(blocks[index - 1]) && blocks.some(isAfterCopy);
}

/** `tableCalls` gives the helpers that set a part of a table. */
export function sectionMarkdown(
  { blocks }: DraftSection,
  tableCalls: (block: TablePart | GridBlock) => string,
): string {
  const isNote = (block: Block | undefined): boolean => block?.kind === "text" && isFootnote(block);
  const write = (block: Block, index: number): string[] => {
    if (block.kind === "part" || block.kind === "grid") return [tableCalls(block)];
    if (block.kind === "comment") return [comment(block.text)];
    if (block.kind !== "text") return { rule: ["---"], picture: ["{{plate}}"], page: [] }[block.kind];
    if (!isNote(block)) return [textMarkdown(block)];
    const opening = isNote(blocks[index - 1]) ? "" : "{{#set note=true}}\n";
    return [opening + textMarkdown(block) + (isNote(blocks[index + 1]) ? "" : "\n{{/set}}")];
  };
  const written = blocks.flatMap((block, index) => [
    ...(startsPage(blocks, index) ? ["{{page}}"] : []),
    ...write(block, index),
  ]);
  return `${(isTurned(blocks) ? ["{{#turned}}", ...written, "{{/turned}}"] : written).join("\n\n")}\n`;
}
