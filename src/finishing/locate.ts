import { join } from "node:path";
import type { Place } from "../diagnostics.ts";
import type { Change } from "../edition/changes.ts";
import type { Edition } from "../edition/model.ts";
import { covers, passagesOf } from "../edition/passages.ts";
import type { Page, TextItem } from "../layout/pages.ts";
import { parseInline } from "../transcription/inline.ts";

/** A word where it was set. */
export interface Spot {
  page: Page;
  word: TextItem;
}

export interface Located {
  spots: Spot[];
  /** False when the words themselves were not set, and the spots are only the passage or row around them. */
  exact: boolean;
}

const CONTEXT = 12;

/** Letters and figures alone, so that markup, spaces and notation do not matter. */
function essence(text: string): string {
  return text.normalize("NFKC").replace(/[^\p{L}\d]/gu, "");
}

function essenceOfMarkup(markup: string): string {
  const parts = parseInline(markup).map((span) =>
    span.kind === "text" ? span.text : span.kind === "fraction" ? span.over + span.under : "",
  );
  return essence(parts.join(""));
}

/** The spots that spell `wanted`, preferring where it follows `lead`. */
function spelling(spots: Spot[], wanted: string, lead = ""): Spot[] {
  const texts = spots.map(({ word }) => essence(word.actual ?? word.text));
  const whole = texts.join("");
  const before = lead && whole.includes(lead + wanted) ? lead : "";
  const starts: number[] = [];
  for (let at = whole.indexOf(before + wanted); wanted && at >= 0; at = whole.indexOf(before + wanted, at + 1))
    starts.push(at + before.length);
  let end = 0;
  return spots.filter((_, index) => {
    const start = end;
    end += texts[index]?.length ?? 0;
    return starts.some((at) => start < at + wanted.length && end > at);
  });
}

/** Finds where sources' values were set. `edition` is the reading before the changes. */
export class Locator {
  private readonly edition: Edition;
  private readonly all: Spot[];

  constructor(edition: Edition, pages: Page[]) {
    this.edition = edition;
    this.all = pages.flatMap((page) =>
      page.items.flatMap((word) => (word.kind === "text" && word.place ? [{ page, word }] : [])),
    );
  }

  private within(file: string, first = 1, last = Number.POSITIVE_INFINITY): Spot[] {
    return this.all.filter(({ word: { place } }) => place?.file === file && place.line >= first && place.line <= last);
  }

  private narrowed(around: Spot[], text: string, lead = ""): Located {
    const spots = spelling(around, essenceOfMarkup(text), lead);
    return spots.length > 0 ? { spots, exact: true } : { spots: around, exact: false };
  }

  /** A table's cell, or the paragraph that holds a line. */
  place({ file, line, column }: Place, text = ""): Located {
    const before = this.within(file, 1, line);
    const start =
      column === undefined ? before.reduce((last, { word }) => Math.max(last, word.place?.line ?? 0), 0) : line;
    const around = before.filter(({ word }) => word.place?.line === start);
    const cell = column === undefined ? [] : around.filter(({ word }) => word.place?.column === column);
    if (cell.length > 0) return { spots: this.narrowed(cell, text).spots, exact: true };
    const found = this.narrowed(around, text);
    // An emptied cell has no words, so its row stands for it, on the first page that has the row.
    return found.exact
      ? found
      : { spots: around.filter(({ page }) => page === around[0]?.page), exact: column !== undefined && text === "" };
  }

  change({ table, row, column, line, file, from, to, times }: Change): Located {
    const { edition } = this;
    const leadIn = (source: string | undefined): string =>
      times === 1 ? essenceOfMarkup(source?.split(from)[0] ?? "").slice(-CONTEXT) : "";
    if (table !== undefined) {
      const place = edition.tables.find(({ name }) => name === table)?.rows.find(({ key }) => key === row)?.place;
      return place ? this.place({ ...place, column }, to) : { spots: [], exact: false };
    }
    if (line !== undefined) {
      const original = edition.transcription?.lines[line];
      const passage = passagesOf(edition).find((candidate) => covers(candidate, line));
      const inPassage = passage ? this.within(passage.place.file, passage.place.line, passage.lastLine) : [];
      if (!original) return { spots: this.narrowed(inPassage, to).spots, exact: false };
      return {
        ...this.narrowed(
          inPassage.length > 0 ? inPassage : this.place(original.place).spots,
          to,
          leadIn(original.text),
        ),
        exact: true,
      };
    }
    const path = join(edition.folder, file ?? "");
    // The cover's facts are set through its template.
    const around = [
      ...this.within(path),
      ...(path === edition.bookFile ? this.within(edition.design.templates.cover?.file ?? "") : []),
    ];
    const spots = spelling(
      around,
      essenceOfMarkup(to),
      leadIn(edition.sections.find(({ source }) => source.file === path)?.source.text),
    );
    return { spots, exact: spots.length > 0 };
  }
}
