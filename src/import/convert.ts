import type { Design } from "../edition/model.ts";
import { TOPICS, topicOf } from "../edition/topics.ts";
import type { Note, OcrBlock } from "../transcription/blocks.ts";
import { readBlocks } from "../transcription/read-blocks.ts";
import { bookFacts, type SectionEntry } from "./book.ts";
import { settable } from "./characters.ts";
import { type Contents, takeContents } from "./contents.ts";
import { takeCover } from "./cover.ts";
import { type GridBlock, joinGrids } from "./grid/join.ts";
import { type Unexamined, writeGrid } from "./grid/write.ts";
import { findHeadings, joinOverPages } from "./headings.ts";
import { namer, slug } from "./names.ts";
import { intoSections, sectionMarkdown } from "./sections.ts";
import { joinTables, type TablePart } from "./table/join.ts";
import { splitAtHeaders } from "./table/split.ts";
import { type WrittenTable, writeTable } from "./table/write.ts";

export interface GridSummary {
  name: string;
  formula: string;
  parts: number;
  cells: number;
  deviations: number;
}

/** A source folder in memory. `book` is still data, since its sections have yet to be given their pages. */
export interface Draft {
  book: ReturnType<typeof bookFacts> & { contents?: Contents; sections: SectionEntry[] };
  files: Record<string, string>;
  grids: GridSummary[];
  unexamined: Unexamined[];
  notes: Note[];
}

/** Writes each table when its first part is reached, so that it is named after that section. */
function tableWriter({ files, grids, notes, unexamined }: Omit<Draft, "book">) {
  const written = new Map<object, WrittenTable & { name: string }>();
  const nameOf = namer();
  const write = (block: TablePart | GridBlock, sectionId: string): WrittenTable & { name: string } => {
    if (block.kind === "part") {
      // A name that starts with a topic promises that topic's columns.
      const isTopic = Object.hasOwn(TOPICS, topicOf(`${sectionId}-2`));
      return { name: nameOf(isTopic ? `table-${sectionId}` : sectionId), ...writeTable(block.table, notes) };
    }
    const name = nameOf("brake-grid");
    const grid = writeGrid(block.grid, name, notes);
    for (const entry of grid.unexamined) unexamined.push(entry);
    const { formula, parts } = block.grid;
    grids.push({ name, formula, parts: parts.length, cells: grid.cells, deviations: grid.unexamined.length });
    return { name, ...grid };
  };
  return (block: TablePart | GridBlock, sectionId: string): string => {
    const source = block.kind === "part" ? block.table : block.grid;
    const table = written.get(source) ?? write(block, sectionId);
    written.set(source, table);
    files[`tables/${table.name}.tsv`] = table.tsv;
    files[`tables/${table.name}.yaml`] = table.yaml;
    const call = (view?: string): string => `{{table "${table.name}"${view ? ` view="${view}"` : ""}}}`;
    return (table.views[block.index] ?? []).map(call).join("\n\n");
  };
}

/** OCR text as the files of a book. `design` tells which characters can be set. */
export function convert(text: string, file: string, design: Design): Draft {
  const draft: Omit<Draft, "book"> = { files: {}, grids: [], unexamined: [], notes: [] };
  const { notes, files } = draft;
  const blocks = readBlocks(settable(text, design, notes), file, notes).flatMap(splitAtHeaders);
  const { cover, rest } = takeCover(blocks);
  const { contents, before, after } = takeContents(joinOverPages(rest));
  const listed = findHeadings(after, contents?.entries ?? []);

  const tableCalls = tableWriter(draft);
  const idOf = namer(["cover", "contents"]);
  const sectionsOf = (own: OcrBlock[]): SectionEntry[] =>
    intoSections(joinTables<GridBlock>(joinGrids(own, notes), notes), new Set(listed.values())).map(
      (section, index) => {
        const id = idOf(slug(section.title?.replace(/^(?:\d+|[A-Z])\. /, "") ?? "", "text"));
        files[`sections/${id}.md`] = sectionMarkdown(section, (block) => tableCalls(block, id));
        for (const [entry, heading] of listed) if (section.blocks[0] === heading) entry.section = id;
        return { id, title: section.title, follows: index > 0 || undefined };
      },
    );
  const sections: SectionEntry[] = [
    ...(cover ? [{ id: "cover", template: "cover" as const }] : []),
    ...sectionsOf(before),
    ...(contents ? [{ id: "contents", template: "contents" as const, follows: before.length > 0 || undefined }] : []),
    ...sectionsOf(after),
  ];
  notes.sort((a, b) => a.line - b.line);
  const facts = bookFacts(cover, sections.find(({ title }) => title)?.title, blocks);
  return { ...draft, book: { ...facts, contents, sections } };
}
