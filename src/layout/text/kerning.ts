import type { Font } from "fontkit";

// The parts of fontkit's parsed GPOS table that pair kerning needs. Reading them directly is many times
// faster than a full layout of every word.
interface Lazy<T> {
  length: number;
  get(index: number): T;
}
interface Range {
  start: number;
  end: number;
}
interface Coverage {
  glyphs?: number[];
  rangeRecords?: (Range & { startCoverageIndex: number })[];
}
interface ClassDefinition {
  startGlyph?: number;
  classValueArray?: number[];
  classRangeRecord?: (Range & { class: number })[];
}
interface Pair {
  secondGlyph: number;
  value1?: { xAdvance?: number };
}
interface Subtable {
  extension?: Subtable;
  coverage?: Coverage;
  pairSets?: Lazy<Pair[]>;
  classDef1?: ClassDefinition;
  classDef2?: ClassDefinition;
  classRecords?: Lazy<Lazy<Pair>>;
}
interface Gpos {
  featureList: { tag: string; feature: { lookupListIndexes: number[] } }[];
  lookupList: Lazy<{ subTables: Subtable[] }>;
}

function coverageIndex({ glyphs, rangeRecords }: Coverage, glyph: number): number {
  const range = rangeRecords?.find(({ start, end }) => glyph >= start && glyph <= end);
  return glyphs?.indexOf(glyph) ?? (range ? range.startCoverageIndex + glyph - range.start : -1);
}

function classOf(definition: ClassDefinition | undefined, glyph: number): number {
  const listed = definition?.classValueArray?.[glyph - (definition.startGlyph ?? 0)];
  return listed ?? definition?.classRangeRecord?.find(({ start, end }) => glyph >= start && glyph <= end)?.class ?? 0;
}

function pairIn(table: Subtable, left: number, right: number): Pair | undefined {
  const index = table.coverage ? coverageIndex(table.coverage, left) : -1;
  if (index < 0) return undefined;
  if (table.pairSets) return table.pairSets.get(index).find(({ secondGlyph }) => secondGlyph === right);
  return table.classRecords?.get(classOf(table.classDef1, left))?.get(classOf(table.classDef2, right));
}

/** The kerning between two glyphs, in font units. */
export function pairKerning(font: Font): (left: number, right: number) => number {
  const gpos = (font as Font & { GPOS?: Gpos }).GPOS;
  const indexes = new Set(
    gpos?.featureList?.flatMap(({ tag, feature }) => (tag === "kern" ? feature.lookupListIndexes : [])),
  );
  const lookups = [...indexes].map(
    (index) => gpos?.lookupList.get(index).subTables.map((table) => table.extension ?? table) ?? [],
  );
  return (left, right) => {
    let sum = 0;
    for (const tables of lookups) {
      for (const table of tables) {
        const pair = pairIn(table, left, right);
        sum += pair?.value1?.xAdvance ?? 0;
        if (pair) break;
      }
    }
    return sum;
  };
}
