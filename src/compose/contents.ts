import { formatPageRange } from "../edition/page-label.ts";
import type { ContentsEntry } from "../edition/schema/book.ts";
import type { Context } from "./context.ts";
import { wordDittos } from "./dittos.ts";
import type { Inline, TableBlock, TableRow } from "./document.ts";
import { text } from "./rich-text.ts";

function entriesOf({ edition }: Context): ContentsEntry[] {
  const { entries } = edition.book.contents;
  if (entries.length > 0) return entries;
  return edition.sections.flatMap(({ id, title, template }) =>
    title && !template ? [{ text: title, section: id, indent: 0, ditto: false }] : [],
  );
}

/** The contents list, with the pages where the sections really stand. */
export function composeContents(context: Context): TableBlock {
  const { edition, enrich, ditto } = context;
  const listPlace = { file: edition.bookFile, line: 1 };
  const entries = entriesOf(context);
  const columnHead: TableRow = {
    cells: [
      { content: [], place: listPlace },
      { content: [text(edition.book.contents.column)], place: listPlace, align: "right", size: 0.85 },
    ],
    keep: true,
  };
  const wording = (entry: ContentsEntry | undefined): Inline[] =>
    enrich([text("\u2003".repeat(entry?.indent ?? 0) + (entry?.text ?? ""))]);
  const rows = entries.map((entry, index): TableRow => {
    const place = edition.contentsPlaces?.[index] ?? listPlace;
    if (entry.heading) {
      const cell = {
        content: enrich([text(entry.heading)]),
        place,
        columns: 2,
        align: "centre",
        bold: true,
        heads: true,
      } as const;
      return { cells: [cell], space: index > 0 ? 1.2 : 0, keep: true };
    }
    const link = entry.section ?? (entry.pages && `page:${entry.pages.first}`);
    const pages: Inline[] = entry.section
      ? [{ kind: "page", anchor: entry.section, through: entry.through ?? entry.section, link }]
      : [text(entry.pages ? formatPageRange(entry.pages).replaceAll(" ", "\u00a0") : "", { link })];
    const linked = (content: Inline[]): Inline[] =>
      content.map((inline) => (inline.kind === "text" ? { ...inline, link } : inline));
    const repeated = entry.ditto ? wordDittos(wording(entry), wording(entries[index - 1]), ditto, /(\s+)/) : undefined;
    const cells: TableRow["cells"] = [
      { content: linked(wording(entry)), repeated: repeated && linked(repeated), place, leaders: link !== undefined },
      { content: pages, place, align: "right", valign: "bottom" },
    ];
    return { cells, keep: link === undefined };
  });
  rows.splice(entries[0]?.heading ? 1 : 0, 0, columnHead);
  return {
    kind: "table",
    place: listPlace,
    columns: [{ grow: 1 }, { grow: 0, wrap: false }],
    header: [],
    rows,
    frame: "none",
    width: "full",
  };
}
