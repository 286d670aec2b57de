import type { Edition } from "../edition/model.ts";
import { formatPageRange } from "../edition/page-label.ts";
import { passagesOf } from "../edition/passages.ts";
import type { Context } from "./context.ts";

/** "own" is a book without passages; "mixed" is a draft from a transcription that was edited. */
export type Wording = "own" | "original" | "restated" | "mixed";

export function wordingOf(edition: Edition): Wording {
  if (passagesOf(edition).length === 0) return "own";
  if (!edition.transcription) return "restated";
  return edition.transcription.mismatched.length > 0 ? "mixed" : "original";
}

/** The values of the colophon's template. Call it last: it tells of the symbols that were set. */
export function colophonValues({ edition, symbolsUsed }: Context, isDraft: boolean): object {
  const { book, corrections, tables, reading } = edition;
  const count = (kind: string): number =>
    corrections.corrections.filter((correction) => correction.kind === kind).length;
  const grids = tables.filter(({ topic }) => topic === "brake-grid");
  return {
    title: book.title,
    ...book.colophon,
    reading: { [reading]: true },
    wording: { [wordingOf(edition)]: true },
    draft: isDraft,
    misreadings: count("misreading") || "",
    misprints: count("misprint") + corrections.habits.length || "",
    grid: grids.length > 0,
    reconstruction: grids.some(({ spec }) => spec.grid?.reconstructed.length),
    lostMark: symbolsUsed.has("lost"),
    missing: book.sections.flatMap(({ missing }) =>
      missing.map(({ title, pages }) => ({ title, pages: formatPageRange(pages) })),
    ),
  };
}
