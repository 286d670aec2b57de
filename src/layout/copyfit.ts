import type { Block, DocumentSection } from "../compose/document.ts";
import type { Diagnostic, Place } from "../diagnostics.ts";
import { comparePages, nextPage } from "../edition/page-label.ts";
import { flow } from "./flow.ts";
import { type Paginated, paginate } from "./paginate.ts";
import type { Strip } from "./strip.ts";
import type { Frame, Workshop } from "./workshop.ts";

/** Copy that starts on a page of its own and is fitted as one, since its sections share pages. */
export interface Gathering {
  parts: { section: DocumentSection; blocks: Block[]; opens: boolean }[];
  place: Place;
  /** The page that it must start on, the last that it may reach, and a page that it must stay before. */
  first?: string;
  last?: string;
  before?: string;
  /** A page that it must stay before, but need not reach. */
  limit?: string;
}

const TIGHTER_STEPS = 8;
const LOOSER_STEPS = 4;
const LEADING_SHARE = 0.5;

export function gatherings(sections: DocumentSection[]): Gathering[] {
  const all: Gathering[] = [];
  sections.forEach((section, index) => {
    const { pages, place } = section;
    const goesOn = pages ? pages.first === sections[index - 1]?.pages?.last : section.follows;
    const previous = all.at(-1);
    // Copy that is given no last page must still end before the next page that is given.
    if (!goesOn && previous && previous.last === undefined) previous.limit = pages?.first;
    if (!goesOn || !previous) all.push({ parts: [], place, first: pages?.first });
    let gathering = all.at(-1) as Gathering;
    gathering.parts.push({ section, blocks: [], opens: true });
    for (const block of section.blocks) {
      if (block.kind === "page" && block.label !== undefined && gathering.parts.at(-1)?.blocks.length) {
        gathering.before = block.label;
        gathering.last = undefined;
        gathering = { parts: [{ section, blocks: [], opens: false }], place: block.place, first: block.label };
        all.push(gathering);
      }
      gathering.parts.at(-1)?.blocks.push(block);
    }
    gathering.last = pages?.last;
  });
  return all;
}

function overrun(place: Place, found: string, expected: string): Diagnostic {
  const hint = "Shorten the copy, give it more pages in book.yaml, or choose a larger page.";
  return {
    rule: "does-not-fit",
    place,
    message: "The copy overruns its pages, even set as tightly as the style allows.",
    found: `page ${found}`,
    expected,
    hint,
  };
}

function setAt(
  workshop: Workshop,
  gathering: Gathering,
  first: string,
  area: Pick<Frame, "width" | "height">,
  step: number,
): Paginated {
  const { tightest, loosest } = workshop.style.fit;
  const change = step < 0 ? ((1 - tightest) * step) / TIGHTER_STEPS : ((loosest - 1) * step) / LOOSER_STEPS;
  const frame = { ...area, size: 1 + change, leading: 1 + change * (step < 0 ? LEADING_SHARE : 1) };
  const strips = gathering.parts.flatMap(({ section, blocks, opens }): Strip[] => {
    const start: Strip = {
      height: 0,
      gap: 0,
      keep: true,
      anchor: section.id,
      page: { label: section.pages?.first, shared: true },
      place: section.place,
    };
    return [...(opens ? [start] : []), ...flow(workshop, blocks, frame)];
  });
  const isOutside = gathering.parts[0]?.section.label !== undefined;
  const { leaves, faults } = paginate(strips, first, area, isOutside ? (label) => label : nextPage);
  for (const { label, strips: own } of leaves) {
    const late = own.find(
      ({ page }) => page?.label !== undefined && page.label !== label && comparePages(page.label, label) < 0,
    );
    if (late) faults.push(overrun(late.place ?? gathering.place, label, `a start on page ${late.page?.label}`));
  }
  const { last, limit, before = limit, parts } = gathering;
  const end = leaves.at(-1)?.label ?? first;
  if (last !== undefined && comparePages(end, last) > 0)
    faults.push(overrun(parts.at(-1)?.section.place ?? gathering.place, end, `an end on page ${last}`));
  if (before !== undefined && comparePages(end, before) >= 0)
    faults.push(overrun(gathering.place, end, `an end before page ${before}`));
  return { leaves, faults };
}

/** The largest step from `low` to `high` that is without faults, if any is. */
function loosestThatFits(low: number, high: number, set: (step: number) => Paginated): Paginated | undefined {
  let best: Paginated | undefined;
  // The answer is mostly near the top, so the search leans that way.
  for (let step = high; low <= high; step = high - Math.floor((high - low) / 4)) {
    const attempt = set(step);
    if (attempt.faults.length === 0) {
      best = attempt;
      low = step + 1;
    } else high = step - 1;
  }
  return best;
}

/** Sets copy as the style has it; tighter if it overruns its pages, and looser if that lets it reach the last of them. */
export function copyfit(
  workshop: Workshop,
  gathering: Gathering,
  first: string,
  area: Pick<Frame, "width" | "height">,
): Paginated {
  const set = (step: number): Paginated => setAt(workshop, gathering, first, area, step);
  const usual = set(0);
  if (usual.faults.length > 0) return loosestThatFits(-TIGHTER_STEPS, -1, set) ?? set(-TIGHTER_STEPS);

  const { last, before } = gathering;
  const isShort = ({ leaves }: Paginated): boolean => {
    const end = leaves.at(-1)?.label ?? first;
    return before !== undefined
      ? comparePages(nextPage(end), before) < 0
      : last !== undefined && comparePages(end, last) < 0;
  };
  if (!isShort(usual)) return usual;
  const loosest = set(LOOSER_STEPS);
  const looser = loosest.faults.length === 0 ? loosest : loosestThatFits(1, LOOSER_STEPS - 1, set);
  // A page with only a few lines on it is worse than a jump in the numbers.
  const isWorthIt =
    looser && looser.leaves.length > usual.leaves.length && (looser.leaves.at(-1)?.spare ?? 0) < 0.75 * area.height;
  return isWorthIt ? looser : usual;
}
