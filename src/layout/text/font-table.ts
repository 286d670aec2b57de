import type { Font } from "fontkit";

interface Undeclared {
  directory: { tables: Record<string, { length: number } | undefined> };
  _tables: Record<string, unknown>;
  _getTableStream(tag: string): { buffer: Uint8Array; pos: number };
}

/** One table of a font as bytes. Reading the few figures that we need is many times faster than fontkit's decoding. */
export function fontTable(font: Font, tag: string): Buffer | undefined {
  const own = font as unknown as Undeclared;
  const length = own.directory.tables[tag]?.length;
  if (!length) return undefined;
  const { buffer, pos } = own._getTableStream(tag);
  return Buffer.from(buffer.buffer, buffer.byteOffset + pos, Math.min(length, buffer.length - pos));
}

export function dataView(table: Buffer): DataView {
  return new DataView(table.buffer, table.byteOffset, table.length);
}

/** fontkit would decode the name of every glyph to reach the few figures that stand before them. */
export function skipGlyphNames(font: Font): void {
  const post = fontTable(font, "post");
  if (!post) return;
  (font as unknown as Undeclared)._tables.post ??= {
    italicAngle: post.readInt32BE(4) / 0x10000,
    underlinePosition: post.readInt16BE(8),
    underlineThickness: post.readInt16BE(10),
    isFixedPitch: post.readUInt32BE(12),
  };
}

/** Each glyph's advance and left side bearing, in font units. */
export function horizontalMetrics(font: Font): Record<"advance" | "bearing", (glyph: number) => number> {
  const metrics = dataView(fontTable(font, "hmtx") ?? Buffer.alloc(0));
  // The glyphs after these share the last advance, and have only a bearing each.
  const full = font.hhea.numberOfMetrics;
  return {
    advance: (glyph) => metrics.getUint16(4 * Math.min(glyph, full - 1)),
    bearing: (glyph) => {
      const at = glyph < full ? 4 * glyph + 2 : 2 * (glyph + full);
      return at + 2 <= metrics.byteLength ? metrics.getInt16(at) : 0;
    },
  };
}
