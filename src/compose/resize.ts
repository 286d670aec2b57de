import { UsageError } from "../diagnostics.ts";
import type { Edition } from "../edition/model.ts";
import { PAPER_SIZES, POINTS_PER_MM, pageSetup, paperSize, typeArea } from "./page-setup.ts";

export interface PageChoice {
  /** A name such as A6, or "120x180" in millimetres. */
  pageSize?: string;
  /** In millimetres. */
  margins?: { top: number; outer: number; bottom: number; inner: number };
}

/** The edition on another page. The type is scaled with it, so that each section still keeps its pages. */
export function resized(edition: Edition, { pageSize, margins }: PageChoice): Edition {
  if (pageSize === undefined && margins === undefined) return edition;
  const before = pageSetup(edition);
  const [width, height] = (pageSize === undefined ? [before.width, before.height] : paperSize(pageSize)) ?? [];
  if (!width || !height) throw new UsageError(`"${pageSize}" is not a page size.`, `Use ${PAPER_SIZES}.`);
  const paperScale = Math.min(width / before.width, height / before.height);
  const scaledMargins = Object.entries(before.margins).map(([side, margin]) => [
    side,
    (margin * paperScale) / POINTS_PER_MM,
  ]);
  const book = {
    ...edition.book,
    page: { size: pageSize ?? edition.book.page.size, margins: margins ?? Object.fromEntries(scaledMargins) },
  };
  const [old, area] = [typeArea(before), typeArea(pageSetup({ ...edition, book }))];
  const scale = Math.min(area.width / old.width, area.height / old.height);
  const { style } = edition.design;
  const { size, heavy, hair, stretch } = style.table;
  const table = {
    ...style.table,
    size: size * scale,
    heavy: heavy * scale,
    hair: hair * scale,
    stretch: stretch * scale,
  };
  const scaled = {
    ...style,
    size: style.size * scale,
    table,
    fit: { ...style.fit, smallest: style.fit.smallest * scale },
  };
  return { ...edition, book, design: { ...edition.design, style: scaled } };
}
