import { type OcrBlock, type OcrTable, type OcrText, plain } from "../transcription/blocks.ts";
import type { GridBlock } from "./grid/join.ts";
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

/** `tableCalls` gives the helpers that set a part of a table. */
export function sectionMarkdown(
  { blocks }: DraftSection,
  tableCalls: (block: TablePart | GridBlock) => string,
): string {
  const isNote = (block: Block | undefined): boolean => block?.kind === "text" && isFootnote(block);
  const written = blocks.flatMap((block, index): string[] => {
    if (block.kind === "part" || block.kind === "grid") return [tableCalls(block)];
    if (block.kind === "comment") return [comment(block.text)];
    if (block.kind !== "text") return { rule: ["---"], picture: ["{{plate}}"], page: [] }[block.kind];
    if (!isNote(block)) return [textMarkdown(block)];
    const opening = isNote(blocks[index - 1]) ? "" : "{{#set note=true}}\n";
    return [opening + textMarkdown(block) + (isNote(blocks[index + 1]) ? "" : "\n{{/set}}")];
  });
  return `${written.join("\n\n")}\n`;
}
