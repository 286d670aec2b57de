import type { Block, Paragraph, Type } from "../compose/document.ts";
import type { Tag } from "./pages.ts";
import type { Canvas, Strip } from "./strip.ts";
import { atomise } from "./text/atomise.ts";
import { type Atom, widthOf } from "./text/atoms.ts";
import { drawLine } from "./text/draw-line.ts";
import { SHRINK } from "./text/line-breaks.ts";
import { ascentOf, heightOf, type Line, setLines } from "./text/lines.ts";
import type { Frame, Workshop } from "./workshop.ts";

const HANG = 1.8;
const HEADING_LEADING = 1.18;
/** How far a heading's type may shrink so that its longest word fits the line, before the word is broken. */
const HEADING_FIT = 0.6;

const measured = new WeakMap<Paragraph, Atom[]>();

function atomsOf(workshop: Workshop, paragraph: Paragraph, type: Type): Atom[] {
  const atoms = measured.get(paragraph) ?? atomise(workshop, paragraph.content, type, paragraph.place);
  if (!paragraph.content.some(({ kind }) => kind === "page")) measured.set(paragraph, atoms);
  return atoms;
}

function tagsFor({ heading, marker }: Paragraph, canvas: Canvas): { body: Tag; label?: Tag } {
  canvas.list = marker ? (canvas.list ?? { role: "L", parent: canvas.section }) : undefined;
  if (!canvas.list)
    return { body: { role: heading ? (`H${Math.min(heading, 6)}` as Tag["role"]) : "P", parent: canvas.section } };
  const item: Tag = { role: "LI", parent: canvas.list };
  return { label: { role: "Lbl", parent: item }, body: { role: "LBody", parent: item } };
}

function overrun({ atoms, width }: Line, room: number, justified: boolean): boolean {
  if (width <= room) return false;
  const give = justified ? widthOf(atoms.filter(({ kind }) => kind === "glue")) * SHRINK : 0;
  // Rejoining a hyphenated word can change its kerning by a hair.
  return width > room + give + 0.15;
}

/** A paragraph's lines. The first two stay together, and so do the last two. */
export function paragraphStrips(
  workshop: Workshop,
  paragraph: Paragraph,
  frame: Frame,
  footnotes: (blocks: Block[]) => Strip[],
  shrink = 1,
): Strip[] {
  const { style } = workshop;
  const { place, marker } = paragraph;
  const heading = paragraph.heading ? (style.headings[paragraph.heading - 1] ?? style.headings.at(-1)) : undefined;
  const type: Type = {
    bold: paragraph.bold ?? heading?.bold,
    italic: paragraph.italic ?? heading?.italic,
    spaced: paragraph.spaced ?? heading?.spaced,
    font: paragraph.font ?? heading?.font,
  };
  const textSize = style.size * frame.size;
  const size = textSize * shrink * (paragraph.size ?? 1) * (heading?.size ?? 1) * (paragraph.note ? style.small : 1);
  const leading = (paragraph.leading ?? (heading ? HEADING_LEADING : style.leading)) * (heading ? 1 : frame.leading);
  const align = paragraph.align ?? heading?.align ?? "justify";
  const isDisplay = heading !== undefined || align === "centre" || align === "right";
  const justified = align === "justify";

  const label = marker ? atomise(workshop, [{ kind: "text", text: marker.text }], type, place) : [];
  const hangs = marker && (style.points === "hanging" || marker.depth > 0 || !/\w/.test(marker.text));
  const indent = paragraph.indent ?? (hangs ? "hang" : isDisplay ? "none" : "first");
  const left = ((paragraph.left ?? 0) * textSize) / size + (marker?.depth ?? 0) * HANG;
  const labelAt = left + (indent === "first" ? style.indent : 0);
  const first = labelAt + (marker ? Math.max(widthOf(label) + 0.5, indent === "hang" ? HANG : 0) : 0);
  const rest = indent === "hang" ? (marker ? first : left + HANG) : left;
  const measure = { first: frame.width / size - first, rest: frame.width / size - rest, justified };
  const lines = setLines(
    atomsOf(workshop, paragraph, type),
    measure,
    isDisplay && shrink > HEADING_FIT ? undefined : workshop.hyphenate,
  );
  const tooLong = lines.find((line, index) => overrun(line, index === 0 ? measure.first : measure.rest, justified));
  if (tooLong && isDisplay && shrink > HEADING_FIT)
    return paragraphStrips(workshop, paragraph, frame, footnotes, shrink * 0.93);

  const hasNotes = paragraph.content.some(({ kind }) => kind === "footnote");
  let tags: ReturnType<typeof tagsFor> | undefined;
  const strips = lines.map((line, index): Strip => {
    const notes = hasNotes
      ? line.atoms.flatMap((atom) => (atom.kind === "footnote" ? footnotes(atom.blocks) : []))
      : [];
    const draw = (canvas: Canvas, y: number): void => {
      tags ??= tagsFor(paragraph, canvas);
      const [start, room] = index === 0 ? [first, measure.first] : [rest, measure.rest];
      const baseline = y + ascentOf(line, leading) * size;
      if (index === 0 && marker)
        drawLine(canvas.items, { atoms: label, width: 0, last: true }, labelAt * size, baseline, {
          size,
          narrow: 1,
          place,
          tag: tags.label,
        });
      const offset = Math.max(0, room - line.width) * (align === "centre" ? 0.5 : align === "right" ? 1 : 0);
      const fills = (justified && !line.last) || line.width > room || line.hasLeaders;
      drawLine(
        canvas.items,
        line,
        (start + (fills ? 0 : offset)) * size,
        baseline,
        { size, narrow: 1, place, tag: tags.body },
        fills ? room * size : undefined,
      );
    };
    const keep =
      heading !== undefined ||
      paragraph.keep ||
      (index < lines.length - 1 && (index === 0 || index === lines.length - 2));
    return {
      height: heightOf(line, leading) * size,
      gap: 0,
      keep,
      place,
      draw,
      footnotes: notes.length > 0 ? notes : undefined,
    };
  });
  const [opening] = strips;
  if (opening) opening.gap = (paragraph.gap ?? heading?.before ?? style.gap) * textSize * frame.leading;
  if (opening && tooLong) {
    const found = tooLong.atoms.map((atom) => (atom.kind === "word" ? atom.text : " ")).join("");
    opening.fault = {
      rule: "does-not-fit",
      place,
      message: "A word is wider than the line.",
      found,
      expected: "a place to break it",
      hint: "Put a space or a soft hyphen (&shy;) in it.",
    };
  }
  if (heading) strips.push({ height: heading.after * textSize * frame.leading, gap: 0, keep: true });
  return strips;
}
