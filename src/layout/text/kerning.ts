import type { Font } from "fontkit";
import { dataView, fontTable } from "./font-table.ts";

// Pair adjustment from the OpenType GPOS table. Every `at` is an offset into that table.

const [PAIR_ADJUSTMENT, EXTENSION] = [2, 9];
const KERN = 0x6b65726e;
const X_ADVANCE = 0x4;

/** The kerning before a glyph, or undefined where the subtable has nothing to say. */
type Pairs = (right: number) => number | undefined;

/** Where the record stands that holds a glyph, among sorted ones of `size` bytes whose last glyph is at `last`. */
function recordOf(gpos: DataView, countAt: number, size: number, last: number, glyph: number): number | undefined {
  let low = 0;
  let high = gpos.getUint16(countAt) - 1;
  while (low <= high) {
    const middle = (low + high) >> 1;
    const at = countAt + 2 + middle * size;
    if (glyph < gpos.getUint16(at)) high = middle - 1;
    else if (glyph > gpos.getUint16(at + last)) low = middle + 1;
    else return at;
  }
  return undefined;
}

function coverageIndex(gpos: DataView, at: number, glyph: number): number | undefined {
  const isList = gpos.getUint16(at) === 1;
  const record = recordOf(gpos, at + 2, isList ? 2 : 6, isList ? 0 : 2, glyph);
  if (record === undefined) return undefined;
  return isList ? (record - at - 4) / 2 : gpos.getUint16(record + 4) + glyph - gpos.getUint16(record);
}

function classOf(gpos: DataView, at: number, glyph: number): number {
  if (gpos.getUint16(at) === 1) {
    const index = glyph - gpos.getUint16(at + 2);
    return index >= 0 && index < gpos.getUint16(at + 4) ? gpos.getUint16(at + 6 + 2 * index) : 0;
  }
  const range = recordOf(gpos, at + 2, 6, 2, glyph);
  return range === undefined ? 0 : gpos.getUint16(range + 4);
}

/** A value record has two bytes for each bit that is set in its format. */
function valueSize(format: number): number {
  return format === 0 ? 0 : 2 + valueSize(format & (format - 1));
}

function pairsAfter(gpos: DataView, at: number, left: number): Pairs | undefined {
  const field = (offset: number): number => gpos.getUint16(at + offset);
  const index = coverageIndex(gpos, at + field(2), left);
  if (index === undefined) return undefined;
  const format = field(4);
  const size = valueSize(format) + valueSize(field(6));
  const advanceIn = (value: number): number =>
    format & X_ADVANCE ? gpos.getInt16(value + valueSize(format & (X_ADVANCE - 1))) : 0;
  if (field(0) === 1) {
    return (right) => {
      const pair = recordOf(gpos, at + field(10 + 2 * index), 2 + size, 0, right);
      return pair === undefined ? undefined : advanceIn(pair + 2);
    };
  }
  const row = at + 16 + classOf(gpos, at + field(8), left) * field(14) * size;
  return (right) => advanceIn(row + classOf(gpos, at + field(10), right) * size);
}

/** For each lookup of the kern feature, where its subtables stand. */
function kernLookups(gpos: DataView): number[][] {
  const listAt = (at: number): number[] =>
    Array.from({ length: gpos.getUint16(at) }, (_, index) => gpos.getUint16(at + 2 + 2 * index));
  const [features, lookups] = [gpos.getUint16(6), gpos.getUint16(8)];
  const indexes = Array.from({ length: features && gpos.getUint16(features) }, (_, index) => features + 2 + 6 * index)
    .filter((record) => gpos.getUint32(record) === KERN)
    .flatMap((record) => listAt(features + gpos.getUint16(record + 4) + 2));
  return [...new Set(indexes)].map((index) => {
    const lookup = lookups + gpos.getUint16(lookups + 2 + 2 * index);
    const isExtended = gpos.getUint16(lookup) === EXTENSION;
    return listAt(lookup + 4)
      .map((offset) => lookup + offset)
      .filter((at) => gpos.getUint16(isExtended ? at + 2 : lookup) === PAIR_ADJUSTMENT)
      .map((at) => (isExtended ? at + gpos.getUint32(at + 4) : at));
  });
}

/** The kerning between two glyphs, in font units. */
export function pairKerning(font: Font): (left: number, right: number) => number {
  const table = fontTable(font, "GPOS");
  if (!table) return () => 0;
  const gpos = dataView(table);
  const lookups = kernLookups(gpos);
  const byLeft: Pairs[][][] = [];
  return (left, right) => {
    byLeft[left] ??= lookups.map((subtables) => subtables.flatMap((at) => pairsAfter(gpos, at, left) ?? []));
    let sum = 0;
    for (const subtables of byLeft[left]) {
      let kerning: number | undefined;
      for (let index = 0; kerning === undefined && index < subtables.length; index++)
        kerning = subtables[index]?.(right);
      sum += kerning ?? 0;
    }
    return sum;
  };
}
