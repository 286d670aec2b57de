import type { Place } from "../../diagnostics.ts";
import type { Item, Tag, TextItem } from "../pages.ts";
import { type Atom, type Built, revoiced, type Word, word } from "./atoms.ts";
import type { Line } from "./lines.ts";

/** How a line is drawn: `size` in points, `narrow` as a horizontal scale. */
export interface Pen {
  size: number;
  narrow: number;
  place?: Place;
  tag?: Tag;
}

const LEADER_PITCH = 0.45;

/** Dots at fixed places across the page, so that those of different lines stand under each other. */
export function drawLeaders(out: Item[], from: number, to: number, y: number, size: number): void {
  const pitch = LEADER_PITCH * size;
  const first = Math.ceil(from / pitch + 0.7);
  const last = Math.floor(to / pitch - 0.2);
  if (last <= first) return;
  const d = `M0 0H${(last - first + 0.1).toFixed(1)}`;
  out.push({
    kind: "path",
    x: first * pitch,
    y: y - 0.05 * size,
    angle: 0,
    scale: pitch,
    d,
    weight: 0.24,
    dash: [0, 1],
  });
}

function textItem(
  { text, voice, width, actual }: Word,
  x: number,
  y: number,
  pen: Pen,
  spaced: boolean,
  tag: Tag | undefined,
): TextItem {
  return {
    kind: "text",
    x,
    y: y - voice.rise * pen.size,
    angle: 0,
    text,
    face: voice.face.file,
    size: voice.scale * pen.size,
    narrow: pen.narrow,
    tracking: voice.tracking,
    width: width * pen.size * pen.narrow,
    spaced,
    actual: actual ?? (voice.tracking > 0 ? text : undefined),
    place: pen.place,
    tag,
  };
}

function drawBuilt(
  out: Item[],
  { words, bar, symbol, width }: Built,
  x: number,
  y: number,
  pen: Pen,
  spaced: boolean,
): void {
  const em = pen.size * pen.narrow;
  const tag: Tag | undefined =
    symbol && pen.tag ? { role: "Figure", parent: pen.tag, alt: symbol.drawing.meaning } : pen.tag;
  if (symbol) {
    const { drawing, voice } = symbol;
    const at = {
      kind: "path",
      x,
      y: y - voice.rise * pen.size,
      angle: 0,
      scale: (voice.scale * em) / 100,
      tag,
    } as const;
    if (drawing.stroke) out.push({ ...at, d: drawing.stroke, weight: drawing.weight });
    if (drawing.fill) out.push({ ...at, d: drawing.fill });
    // A drawing has no text of its own to find, so a space as wide as it carries the meaning.
    const carrier = textItem(
      { ...word(" ", voice.tracking > 0 ? revoiced(voice, { tracking: 0 }) : voice), actual: `[${drawing.meaning}]` },
      x,
      y,
      pen,
      spaced,
      tag,
    );
    out.push({ ...carrier, narrow: (width * em * pen.narrow) / carrier.width, width: width * em });
  }
  words.forEach((part, index) => {
    const item = textItem(
      part.word,
      x + part.x * em,
      y + part.y * pen.size,
      pen,
      (spaced && index === 0) || (bar !== undefined && index > 0),
      tag,
    );
    out.push(symbol ? { ...item, actual: "" } : item);
  });
  if (bar)
    out.push({
      kind: "rule",
      x: x + 0.06 * em,
      y: y + bar.y * pen.size,
      width: (width - 0.12) * em,
      height: bar.thickness * pen.size,
    });
}

/** Draws a line from x on the baseline y. Given `fill`, in points, its spaces or leaders make it that wide. Returns where it ends. */
export function drawLine(out: Item[], line: Line, x: number, y: number, pen: Pen, fill?: number): number {
  const em = pen.size * pen.narrow;
  const spare = fill === undefined ? 0 : fill - line.width * em;
  let glue = 0;
  let leaders = 0;
  const { atoms } = line;
  for (let index = 0; spare !== 0 && index < atoms.length; index++) {
    const atom = atoms[index] as Atom;
    if (atom.kind === "glue") glue += atom.width;
    if (atom.kind === "leaders") leaders++;
  }
  const glueScale = glue > 0 && (leaders === 0 || spare < 0) ? 1 + spare / (glue * em) : 1;
  let at = x;
  let spaced = false;
  let link: (Item & { kind: "link" }) | undefined;
  for (let index = 0; index < atoms.length; index++) {
    const atom = atoms[index] as Atom;
    const width =
      atom.kind === "leaders"
        ? Math.max(0, spare) / (leaders || 1)
        : atom.width * em * (atom.kind === "glue" ? glueScale : 1);
    if (atom.kind === "word") {
      const { link: target, underline, rise, scale } = atom.voice;
      if (target !== link?.target) {
        link =
          target === undefined
            ? undefined
            : {
                kind: "link",
                target,
                tag: { role: "Link", parent: pen.tag },
                x: at,
                y: y - 0.8 * pen.size,
                width: 0,
                height: pen.size,
              };
        if (link) out.push(link);
      }
      if (link) link.width = at + width - link.x;
      out.push(textItem(atom, at, y, pen, spaced, link?.tag ?? pen.tag));
      if (underline)
        out.push({ kind: "rule", x: at, y: y + (0.12 * scale - rise) * pen.size, width, height: 0.05 * pen.size });
    } else if (atom.kind === "built") drawBuilt(out, atom, at, y, pen, spaced);
    else if (atom.kind === "leaders") drawLeaders(out, at, at + width, y, pen.size);
    if (atom.kind !== "footnote")
      spaced =
        atom.kind === "glue" ||
        atom.kind === "leaders" ||
        (atom.kind === "built" && atom.words.length === 0 && !atom.symbol);
    at += width;
  }
  return at;
}
