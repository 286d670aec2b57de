import { formatPlace } from "../diagnostics.ts";
import type { Item, Page, PathItem, TextItem } from "../layout/pages.ts";
import type { Face } from "../layout/text/face.ts";

/** A font file's face, and the family name under which the browser knows it. */
export type FontLookup = (file: string) => { face: Face; family: string };

const LIGATURES: Record<string, string> = { fi: "\ufb01", fl: "\ufb02" };

const round = (value: number): number => Math.round(value * 100) / 100;

const escaped = (text: string): string => text.replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Each glyph is given its place, so that the browser's own shaping cannot move it from where the PDF has it. */
function word({ x, y, angle, text, face: file, size, narrow, tracking, place }: TextItem, fontOf: FontLookup): string {
  const { face, family } = fontOf(file);
  const { glyphs = [], kerning = [] } = face.shape(text, tracking > 0) ?? {};
  const isUpright = angle === 0 && narrow === 1;
  let pen = isUpright ? x : 0;
  const starts = glyphs.map(({ advance }, index) => {
    const start = pen;
    pen += (advance + (kerning[index] ?? 0) + tracking) * size;
    return round(start);
  });
  const position = isUpright
    ? `y="${round(y)}"`
    : `transform="translate(${round(x)} ${round(y)}) rotate(${angle}) scale(${narrow} 1)"`;
  const source = place ? ` data-source="${escaped(formatPlace(place))}"` : "";
  const letters = escaped(glyphs.map((glyph) => LIGATURES[glyph.text] ?? glyph.text).join(""));
  return `<text x="${starts.join(" ")}" ${position} font-family="${family}" font-size="${round(size)}"${source}>${letters}</text>`;
}

function path({ d, x, y, angle, scale, weight, dash, grey = 0 }: PathItem): string {
  const ink = `hsl(0 0% ${round(grey * 100)}%)`;
  const dashes = dash ? ` stroke-dasharray="${dash.join(" ")}"` : "";
  const paint =
    weight === undefined ? `fill="${ink}"` : `fill="none" stroke="${ink}" stroke-width="${weight}"${dashes}`;
  return `<path d="${escaped(d)}" transform="translate(${round(x)} ${round(y)}) rotate(${angle}) scale(${scale})" ${paint}/>`;
}

function draw(item: Item, fontOf: FontLookup): string {
  switch (item.kind) {
    case "text":
      return word(item, fontOf);
    case "path":
      return path(item);
    case "rule":
      return `<rect x="${round(item.x)}" y="${round(item.y)}" width="${round(item.width)}" height="${round(item.height)}"/>`;
    case "inset":
      return `<g transform="translate(${item.x} ${item.y}) scale(${item.scale})">${drawAll(item.items, fontOf)}</g>`;
    default:
      return "";
  }
}

function drawAll(items: Item[], fontOf: FontLookup): string {
  return items.map((item) => draw(item, fontOf)).join("");
}

export function pageSvg({ width, height, items }: Page, fontOf: FontLookup): string {
  const root = `xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}"`;
  return `<svg ${root} stroke-linecap="round" stroke-linejoin="round">${drawAll(items, fontOf)}</svg>`;
}
