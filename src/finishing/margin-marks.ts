import { sideOf } from "../edition/page-label.ts";
import { type Box, type Item, inkBox, type Page, transform } from "../layout/pages.ts";
import { atomise } from "../layout/text/atomise.ts";
import { widthOf } from "../layout/text/atoms.ts";
import { drawLine } from "../layout/text/draw-line.ts";
import type { Workshop } from "../layout/workshop.ts";
import type { Spot } from "./locate.ts";

const [DISTANCE, BAR_WIDTH, OVERHANG] = [5, 1.6, 1.5];

function isLeft({ label }: Page): boolean {
  return sideOf(label) === "left";
}

/** A bar in the outer margin, level with a word. The lines of a turned page start at its foot. */
function barBeside({ page, word }: Spot): Box {
  const { area } = page;
  const box = inkBox(word);
  if (page.turned)
    return {
      x: box.x - OVERHANG,
      y: area.y + area.height + DISTANCE,
      width: box.width + 2 * OVERHANG,
      height: BAR_WIDTH,
    };
  const x = isLeft(page) ? area.x - DISTANCE - BAR_WIDTH : area.x + area.width + DISTANCE;
  return { x, y: box.y - OVERHANG, width: BAR_WIDTH, height: box.height + 2 * OVERHANG };
}

export function markChanges(spots: Spot[]): void {
  const drawn = new Set<string>();
  for (const spot of spots) {
    const bar = barBeside(spot);
    const key = `${spot.page.label} ${bar.x.toFixed(1)} ${bar.y.toFixed(1)}`;
    if (!drawn.has(key)) spot.page.items.push({ kind: "rule", ...bar });
    drawn.add(key);
  }
}

/** Frames each finding's words, and sets the findings' numbers in the margin. */
export function markFindings(workshop: Workshop, findings: Spot[][]): void {
  const notes = new Map<string, { spot: Spot; numbers: number[] }>();
  findings.forEach((spots, index) => {
    for (const { page, word } of spots) {
      const { x, y, width, height } = inkBox(word);
      page.items.push({
        kind: "path",
        x: x - 1,
        y: y - 1,
        angle: 0,
        scale: 1,
        d: `M0 0h${width + 2}v${height + 2}H0Z`,
        weight: 0.7,
        dash: [1.5, 1.5],
      });
    }
    const [spot] = spots;
    if (!spot) return;
    const bar = barBeside(spot);
    const key = `${spot.page.label} ${Math.round(spot.page.turned ? bar.x : bar.y)}`;
    notes.set(key, { spot, numbers: [...(notes.get(key)?.numbers ?? []), index + 1] });
  });
  for (const { spot, numbers } of notes.values()) {
    const { page, word } = spot;
    const text = `? ${numbers[0]}${numbers.length > 1 ? "…" : ""}`;
    const atoms = atomise(workshop, [{ kind: "text", text }], { bold: true }, word.place ?? { file: "", line: 1 });
    const size = workshop.style.size * workshop.style.small;
    const [bar, width] = [barBeside(spot), widthOf(atoms) * size];
    const items: Item[] = [];
    drawLine(items, { atoms, width: 0, last: true }, page.turned || isLeft(page) ? -width : 0, 0, { size, narrow: 1 });
    page.items.push(...(page.turned ? transform(items, -90, word.x, bar.y) : transform(items, 0, bar.x, word.y)));
  }
}
