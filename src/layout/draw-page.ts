import type { Document, DocumentSection } from "../compose/document.ts";
import { typeArea } from "../compose/page-setup.ts";
import { sideOf } from "../edition/page-label.ts";
import { type Item, type Page, type Tag, transform } from "./pages.ts";
import { Column, FOOTNOTE_GAP, isInked, type Leaf } from "./paginate.ts";
import type { Canvas, Strip } from "./strip.ts";
import { atomise } from "./text/atomise.ts";
import { widthOf } from "./text/atoms.ts";
import { drawLine } from "./text/draw-line.ts";
import type { Workshop } from "./workshop.ts";

const FOLIO_DISTANCE = 0.9;

/** Draws strips from `top`. Spare height goes to the strips that fill, or else a little to each table row. */
function drawStrips(
  canvas: Canvas,
  strips: Strip[],
  top: number,
  spare: number,
  onAnchor: (id: string, y: number) => void,
): void {
  const fills = strips.filter((strip) => strip.fills).length;
  const stretchOf = ({ run, index = 0 }: Strip): number => run?.stretch(index) ?? 0;
  const stretch = fills > 0 ? 0 : strips.reduce((total, strip) => total + stretchOf(strip), 0);
  const growth = stretch > 0 ? Math.max(0, Math.min(1, spare / stretch)) : 0;
  const column = new Column();
  let added = top;
  let runTop = 0;
  let runFirst = 0;
  strips.forEach((strip, at) => {
    const y = column.add(strip) + added;
    const { run, index = 0 } = strip;
    added += (strip.fills ? spare / fills : 0) + stretchOf(strip) * growth;
    if (strip.anchor !== undefined) onAnchor(strip.anchor, y);
    strip.draw?.(canvas, y);
    if (run && strips[at - 1]?.run !== run) {
      runTop = y;
      runFirst = index;
    }
    if (run && strips[at + 1]?.run !== run) run.draw(canvas, runFirst, index, runTop, growth);
  });
}

function drawFootnotes({ style }: Workshop, canvas: Canvas, notes: Strip[], bottom: number): void {
  const column = new Column();
  for (const note of notes) column.add(note);
  const top = bottom - column.height;
  canvas.items.push({ kind: "rule", x: 0, y: top - FOOTNOTE_GAP / 3, width: 5 * style.size, height: style.table.hair });
  drawStrips(
    { items: canvas.items, section: { role: "Note", parent: canvas.section } },
    notes,
    top,
    0,
    () => undefined,
  );
}

function folio(workshop: Workshop, page: Page, isLeft: boolean, section: DocumentSection): Item[] {
  const { folio: setting, size } = workshop.style;
  const atoms = atomise(
    workshop,
    [{ kind: "text", text: setting.text.replace("{page}", page.label) }],
    { bold: setting.bold, font: setting.font },
    section.place,
  );
  const { x, y, width, height } = page.area;
  const share = setting.align === "centre" ? 0.5 : isLeft ? 0 : 1;
  const baseline = setting.edge === "top" ? y - FOLIO_DISTANCE * size : y + height + (FOLIO_DISTANCE + 0.7) * size;
  const items: Item[] = [];
  drawLine(items, { atoms, width: 0, last: true }, x + (width - widthOf(atoms) * size) * share, baseline, {
    size,
    narrow: 1,
  });
  return items;
}

/** Draws leaves one after another, following which section is open. */
export function pageDrawer(workshop: Workshop, document: Document): (leaf: Leaf, position: number) => Page {
  const sections = new Map(document.sections.map((section) => [section.id, section]));
  const { width, height, margins } = document.page;
  const size = typeArea(document.page);
  const canvas: Canvas = { items: [], section: { role: "Sect" } };
  let current = document.sections[0] as DocumentSection;

  return (leaf, position) => {
    const isLeft = (sideOf(leaf.label) ?? (position % 2 === 1 ? "left" : "right")) === "left";
    const area = { x: isLeft ? margins.outer : margins.inner, y: margins.top, ...size };
    const page: Page = {
      label: leaf.label,
      width,
      height,
      area,
      items: [],
      turned: leaf.turned,
      side: leaf.side,
      anchors: [],
      bookmarks: [],
    };
    page.anchors.push({ id: `page:${leaf.label}`, y: 0 });
    canvas.items = [];
    drawStrips(canvas, leaf.strips, 0, leaf.spare, (id, y) => {
      page.anchors.push({ id, y: leaf.turned || y === 0 ? 0 : area.y + y });
      const section = sections.get(id);
      if (!section) return;
      current = section;
      canvas.section = { role: "Sect" } satisfies Tag;
      canvas.list = undefined;
      if (section.title) page.bookmarks.push(section.title);
    });
    if (leaf.footnotes.some(isInked))
      drawFootnotes(workshop, canvas, leaf.footnotes, leaf.turned ? size.width : size.height);
    page.items = leaf.turned
      ? transform(canvas.items, -90, area.x, area.y + size.height)
      : moved(canvas.items, area.x, area.y);
    if (current.folio) page.items.push(...folio(workshop, page, isLeft, current));
    return page;
  };
}

function moved(items: Item[], dx: number, dy: number): Item[] {
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as Item;
    if (item.kind === "empty") continue;
    item.x += dx;
    item.y += dy;
  }
  return items;
}
