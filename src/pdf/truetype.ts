import type { Font } from "fontkit";
import { dataView, fontTable, horizontalMetrics } from "../layout/text/font-table.ts";

/** fontkit's subset: the font's glyphs in their new order, and the new id of one that is added. */
export interface Subset {
  glyphs: number[];
  includeGlyph(id: number): number;
  encode(): Uint8Array;
}

const COMPONENT = { wordArguments: 0x1, scale: 0x8, more: 0x20, twoScales: 0x40, matrix: 0x80 };
const EMPTY = Buffer.alloc(0);

/** A glyph that is built of others, such as å, names them by their ids, which the subset changes. */
function withComponents(outline: Buffer, subset: Subset): Buffer {
  if (outline.length === 0 || outline.readInt16BE(0) >= 0) return outline;
  const copy = Buffer.from(outline);
  for (let at = 10, flags = COMPONENT.more; flags & COMPONENT.more; ) {
    flags = copy.readUInt16BE(at);
    copy.writeUInt16BE(subset.includeGlyph(copy.readUInt16BE(at + 2)), at + 2);
    at += flags & COMPONENT.wordArguments ? 8 : 6;
    at += flags & COMPONENT.matrix ? 8 : flags & COMPONENT.twoScales ? 4 : flags & COMPONENT.scale ? 2 : 0;
  }
  return copy;
}

/** The tables under their directory. Checksums are left at zero, as no PDF reader asks for them. */
function fontFile(tables: Record<string, Buffer | undefined>): Buffer {
  const present = Object.entries(tables).flatMap(([tag, bytes]) => (bytes ? [{ tag, bytes }] : []));
  const directory = Buffer.alloc(12 + 16 * present.length);
  const power = Math.floor(Math.log2(present.length));
  const range = 16 * 2 ** power;
  [1, 0, present.length, range, power, 16 * present.length - range].forEach((value, index) => {
    directory.writeUInt16BE(value, 2 * index);
  });
  let offset = directory.length;
  const padded = present.flatMap(({ tag, bytes }, index) => {
    const padding = Buffer.alloc(-bytes.length & 3);
    directory.write(tag, 12 + 16 * index);
    directory.writeUInt32BE(offset, 20 + 16 * index);
    directory.writeUInt32BE(bytes.length, 24 + 16 * index);
    offset += bytes.length + padding.length;
    return [bytes, padding];
  });
  return Buffer.concat([directory, ...padded]);
}

/** A TrueType subset with its bytes copied, where fontkit's own decodes and encodes every figure. */
export function encodeTrueType(font: Font, subset: Subset): Buffer {
  const table = (tag: string): Buffer => fontTable(font, tag) ?? EMPTY;
  const [head, hhea, maxp] = [Buffer.from(table("head")), Buffer.from(table("hhea")), Buffer.from(table("maxp"))];
  const [glyf, locations] = [table("glyf"), dataView(table("loca"))];
  const isLong = head.readInt16BE(50) === 1;
  const startOf = (id: number): number => (isLong ? locations.getUint32(4 * id) : 2 * locations.getUint16(2 * id));
  const outlines: Buffer[] = [];
  // The list grows with the components that are met on the way.
  for (const id of subset.glyphs) outlines.push(withComponents(glyf.subarray(startOf(id), startOf(id + 1)), subset));

  const count = outlines.length;
  const [loca, hmtx] = [Buffer.alloc(4 * count + 4), Buffer.alloc(4 * count)];
  const { advance, bearing } = horizontalMetrics(font);
  let end = 0;
  subset.glyphs.forEach((id, index) => {
    end += outlines[index]?.length ?? 0;
    loca.writeUInt32BE(end, 4 * index + 4);
    hmtx.writeUInt16BE(advance(id), 4 * index);
    hmtx.writeInt16BE(bearing(id), 4 * index + 2);
  });
  head.writeInt16BE(1, 50);
  hhea.writeUInt16BE(count, 34);
  maxp.writeUInt16BE(count, 4);
  const [cvt, fpgm, prep] = ["cvt ", "fpgm", "prep"].map((tag) => fontTable(font, tag));
  return fontFile({ "cvt ": cvt, fpgm, glyf: Buffer.concat(outlines), head, hhea, hmtx, loca, maxp, prep });
}
