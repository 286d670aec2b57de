import { POINTS_PER_MM } from "../compose/page-setup.ts";
import type { Item, Page } from "../layout/pages.ts";
import { asBound } from "./leaves.ts";

export interface Imposition {
  /** The sheet's shorter and longer side, in points. */
  sheet: [number, number];
  /** Pages in each sewn gathering, a multiple of 4. Without it the whole book is one. */
  signature?: number;
  cropMarks?: boolean;
}

const [MARK_GAP, MARK_LENGTH] = [2 * POINTS_PER_MM, 5 * POINTS_PER_MM];

/** For each side of each sheet, from the outermost in: the indexes of its left and right pages. */
function foldingOrder(count: number, signature = count): [number, number][] {
  const sides: [number, number][] = [];
  for (let start = 0; start < count; start += signature) {
    const last = Math.min(start + signature, count) - 1;
    for (let first = start; first < last - (first - start); first += 2) {
      const mate = last - (first - start);
      sides.push([mate, first], [first + 1, mate - 1]);
    }
  }
  return sides;
}

/** Marks for the trim at the corners, and for the fold above and below it. */
function cropMarks(x: number, y: number, width: number, height: number): Item {
  const across = [y, y + height].flatMap((at) => [
    `M${x - MARK_GAP} ${at}h${-MARK_LENGTH}`,
    `M${x + width + MARK_GAP} ${at}h${MARK_LENGTH}`,
  ]);
  const upright = [x, x + width / 2, x + width].flatMap((at) => [
    `M${at} ${y - MARK_GAP}v${-MARK_LENGTH}`,
    `M${at} ${y + height + MARK_GAP}v${MARK_LENGTH}`,
  ]);
  return { kind: "path", x: 0, y: 0, angle: 0, scale: 1, d: [...across, ...upright].join(""), weight: 0.25 };
}

/** Pages two up on sheets, to be printed on both sides and folded. They shrink only if they must. */
export function impose(
  pages: Page[],
  { sheet: [height, width], signature, cropMarks: hasMarks }: Imposition,
): { sheets: Page[]; scale: number } {
  const bound = asBound(pages, 4);
  const { width: pageWidth = 1, height: pageHeight = 1 } = bound[0] ?? {};
  const room = hasMarks ? 2 * (MARK_GAP + MARK_LENGTH) : 0;
  const scale = Math.min(1, (width - room) / (2 * pageWidth), (height - room) / pageHeight);
  const [x, y] = [width / 2 - pageWidth * scale, (height - pageHeight * scale) / 2];
  const sheets = foldingOrder(bound.length, signature).map((indexes, side): Page => {
    const insets = indexes.map(
      (index, half): Item => ({
        kind: "inset",
        x: x + half * pageWidth * scale,
        y,
        scale,
        items: bound[index]?.items ?? [],
      }),
    );
    return {
      label: `${Math.floor(side / 2) + 1} ${side % 2 === 0 ? "fram" : "bak"}`,
      width,
      height,
      area: { x: 0, y: 0, width, height },
      items: hasMarks ? [...insets, cropMarks(x, y, 2 * pageWidth * scale, pageHeight * scale)] : insets,
      anchors: [],
      bookmarks: [],
    };
  });
  return { sheets, scale };
}
