import type { Diagnostic } from "../diagnostics.ts";
import { comparePages, nextPage, sideOf } from "../edition/page-label.ts";
import type { Strip } from "./strip.ts";

/** The strips of one page. */
export interface Leaf {
  label: string;
  side?: "left" | "right";
  turned: boolean;
  strips: Strip[];
  footnotes: Strip[];
  /** Height that is left over. */
  spare: number;
}

export interface Paginated {
  leaves: Leaf[];
  faults: Diagnostic[];
}

export const FOOTNOTE_GAP = 8;

export function isInked(strip: Strip): boolean {
  return strip.draw !== undefined || strip.run !== undefined;
}

/** Adds up a page's height strip by strip. Of the gaps between two inked strips only the widest counts. */
export class Column {
  /** Where the last inked strip ends, and the blank that waits under it. */
  private end = 0;
  private blank = 0;
  private gap = 0;
  private notes = 0;
  private last: Strip | undefined;

  /** Returns the y where the strip starts, with the header of its table if it opens one. */
  add(strip: Strip): number {
    if (this.last) this.gap = Math.max(this.gap, strip.gap);
    for (const note of strip.footnotes ?? []) this.notes += note.height + (this.notes > 0 ? note.gap : FOOTNOTE_GAP);
    if (!isInked(strip)) {
      this.blank += strip.height;
      return this.end + this.blank;
    }
    const opens = !strip.run || strip.run !== this.last?.run;
    const y = this.end + (opens ? this.closing() : 0) + this.blank + this.gap;
    this.end = y + (opens ? (strip.run?.opening(strip.index ?? 0) ?? 0) : 0) + strip.height;
    this.blank = 0;
    this.gap = 0;
    this.last = strip;
    return y;
  }

  private closing(): number {
    return this.last?.run?.closing(this.last.index ?? 0) ?? 0;
  }

  get height(): number {
    return this.end + this.closing() + this.notes;
  }
}

/** Where the page that starts at `start` ends: at the last place that fits and that no rule forbids. */
function pageEnd(strips: Strip[], start: number, room: number, turned: boolean, label: string): number {
  const column = new Column();
  let allowed = 0;
  let fitting = 0;
  let hasInk = false;
  for (let index = start; index < strips.length; index++) {
    const strip = strips[index] as Strip;
    const { page } = strip;
    if (hasInk && page && !(page.shared && (page.label === undefined || comparePages(page.label, label) <= 0)))
      return index;
    if (hasInk && isInked(strip) && (strip.turned ?? false) !== turned) return fitting;
    column.add(strip);
    if (!isInked(strip)) {
      // Blank strips go with the strip before them, except those that open something.
      if (!strip.keep || (strip.height > 0 && !strip.page)) {
        allowed = allowed === index ? index + 1 : allowed;
        fitting = fitting === index ? index + 1 : fitting;
      }
      continue;
    }
    if (hasInk && column.height > room + 0.01) return allowed > start ? allowed : fitting;
    hasInk = true;
    fitting = index + 1;
    if (!strip.keep) allowed = index + 1;
  }
  return strips.length;
}

/** Breaks strips into pages that are numbered from `first`, jumping ahead where a strip asks for a later page. */
export function paginate(
  strips: Strip[],
  first: string,
  size: { width: number; height: number },
  next: (label: string) => string = nextPage,
): Paginated {
  const leaves: Leaf[] = [];
  const faults = strips.flatMap(({ fault, footnotes }) =>
    fault ? [fault] : (footnotes?.flatMap((note) => note.fault ?? []) ?? []),
  );
  for (let start = 0; start < strips.length; ) {
    let inked = start;
    while (inked < strips.length - 1 && !isInked(strips[inked] as Strip)) inked++;
    const turned = strips[inked]?.turned ?? false;
    const previous = leaves.at(-1);
    const leaf: Leaf = { label: previous ? next(previous.label) : first, turned, strips: [], footnotes: [], spare: 0 };
    for (const { page } of strips.slice(start, inked + 1)) {
      if (page?.label !== undefined && comparePages(leaf.label, page.label) < 0) leaf.label = page.label;
      // Without a number of its own, a page on a given side takes the next number that belongs there.
      const isWrongSide = page?.side && page.label === undefined && (sideOf(leaf.label) ?? page.side) !== page.side;
      if (isWrongSide) leaf.label = next(leaf.label);
      leaf.side ??= page?.side;
    }
    const room = turned ? size.width : size.height;
    const end = pageEnd(strips, start, room, turned, leaf.label);
    leaf.strips = strips.slice(start, end);
    const column = new Column();
    for (const strip of leaf.strips) {
      column.add(strip);
      leaf.footnotes.push(...(strip.footnotes ?? []));
    }
    leaf.spare = room - column.height;
    const place = strips[inked]?.place;
    if (leaf.spare < -0.01 && place) {
      const hint = "Split it, or choose a larger page.";
      faults.push({
        rule: "does-not-fit",
        place,
        message: "This is taller than a page and cannot be broken.",
        found: `${Math.ceil(-leaf.spare)} points too many`,
        hint,
      });
    }
    if (previous && !leaf.strips.some(isInked)) previous.strips.push(...leaf.strips);
    else leaves.push(leaf);
    start = end;
  }
  return { leaves, faults };
}
