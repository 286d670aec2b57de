import type { Font } from "fontkit";

interface Undeclared {
  directory: { tables: Record<string, { length: number } | undefined> };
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

export function viewOf(table: Buffer): DataView {
  return new DataView(table.buffer, table.byteOffset, table.length);
}

/** Each glyph's advance and left side bearing, in font units. */
export function horizontalMetrics(font: Font): Record<"advance" | "bearing", (glyph: number) => number> {
  const metrics = viewOf(fontTable(font, "hmtx") ?? Buffer.alloc(0));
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
