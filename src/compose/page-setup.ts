import { InputError } from "../diagnostics.ts";
import type { Edition } from "../edition/model.ts";
import type { PageSetup } from "./document.ts";

export const POINTS_PER_MM = 72 / 25.4;

const PAPER: Record<string, [number, number]> = {
  A3: [297, 420],
  A4: [210, 297],
  A5: [148, 210],
  A6: [105, 148],
  B5: [176, 250],
  B6: [125, 176],
};

export const PAPER_SIZES = `${Object.keys(PAPER).join(", ")}, or width x height in millimetres`;

/** Width and height in points. */
export function paperSize(size: string): [number, number] | undefined {
  const custom = /^(\d{2,4}(?:\.\d+)?)\s*[x×]\s*(\d{2,4}(?:\.\d+)?)(?:\s*mm)?$/i.exec(size.replaceAll(",", "."));
  const [width, height] = custom ? [Number(custom[1]), Number(custom[2])] : (PAPER[size.toUpperCase()] ?? []);
  return width && height ? [width * POINTS_PER_MM, height * POINTS_PER_MM] : undefined;
}

const SMALLEST_TYPE_AREA = 40 * POINTS_PER_MM;

export function pageSetup({ book, design, bookFile }: Edition): PageSetup {
  const size = book.page.size ?? design.style.page.size;
  const refuse = (message: string, expected: string): never => {
    throw new InputError([
      {
        rule: "page-size",
        place: { file: bookFile, line: 1 },
        message,
        found: size,
        expected,
        hint: "Choose another page size or other margins.",
      },
    ]);
  };
  const [width, height] = paperSize(size) ?? refuse("The page size is not known.", PAPER_SIZES);
  const margin = (side: keyof PageSetup["margins"]): number =>
    (book.page.margins?.[side] ?? design.style.page.margins[side]) * POINTS_PER_MM;
  const page = {
    width,
    height,
    margins: { top: margin("top"), bottom: margin("bottom"), inner: margin("inner"), outer: margin("outer") },
  };
  const area = typeArea(page);
  if (Math.min(area.width, area.height) < SMALLEST_TYPE_AREA)
    refuse("The margins leave too little of the page.", "40 mm of type each way");
  return page;
}

export function typeArea({ width, height, margins }: PageSetup): { width: number; height: number } {
  return { width: width - margins.inner - margins.outer, height: height - margins.top - margins.bottom };
}
