import { type OcrBlock, plain } from "../transcription/blocks.ts";
import type { Cover } from "./cover.ts";
import { DITTO_MARK } from "./table/cell-text.ts";

export interface SectionEntry {
  id: string;
  title?: string;
  template?: "cover" | "contents";
  pages?: string;
  follows?: boolean;
}

export const COLOPHON = {
  inferred: ["Texten är maskinläst. Rubriker, tabellhuvuden och upprepningstecken har tolkats av programmet."],
};

export const USUAL_STYLE = "1931-1940";

function styleOf(year: number | undefined): string {
  if (year === undefined || (year >= 1925 && year < 1950)) return USUAL_STYLE;
  return year < 1925 ? "1919" : "1962";
}

/** The mark that the tables use most. */
function dittoOf(blocks: OcrBlock[]): string | undefined {
  const counts = new Map<string, number>();
  const cells = blocks.flatMap((block) => (block.kind === "table" ? block.rows.flatMap((row) => row.cells) : []));
  for (const word of cells.flatMap(({ spans }) => plain(spans).split(" ")).filter((text) => DITTO_MARK.test(text)))
    counts.set(word, (counts.get(word) ?? 0) + 1);
  return [...counts]
    .sort((a, b) => b[1] - a[1])[0]?.[0]
    .replace('"', "”")
    .replace(",,", "„");
}

/** What book.yaml says before its contents and sections. */
export function bookFacts(cover: Cover | undefined, firstTitle: string | undefined, blocks: OcrBlock[]) {
  const printed = /\b(?:18|19|20)\d\d\b/.exec([...(cover?.validity ?? []), cover?.subtitle].join(" "))?.[0];
  const year = printed ? Number(printed) : undefined;
  const names = [cover?.number ?? cover?.title, cover?.lines?.[0]].flatMap((name) => name?.replace(/[.,]$/, "") ?? []);
  return {
    format: 1,
    title: names.join(", ") || firstTitle || "Utan titel",
    year,
    style: styleOf(year),
    ditto: dittoOf(blocks),
    cover,
  };
}
