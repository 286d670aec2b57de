import { create } from "fontkit";
import { expect, test } from "vitest";
import { openFace } from "../../src/layout/text/face.ts";
import { encodeTrueType } from "../../src/pdf/truetype.ts";
import { loadBook } from "../support/book.ts";

const drawing = ({ path, advanceWidth }) => [path.toSVG(), advanceWidth];

test("a subset has its glyphs' outlines and widths, also of those that are built of others", async () => {
  const { families } = (await loadBook()).design.fonts;
  let components = 0;
  for (const file of Object.values(families).flatMap(Object.values)) {
    const { font } = openFace(file);
    const glyphs = [..."7 åÖé»ü¼"].map((letter) => font.glyphForCodePoint(letter.codePointAt(0)));
    const subset = font.createSubset();
    const ids = glyphs.map(({ id }) => subset.includeGlyph(id));
    const copy = create(encodeTrueType(font, subset));
    expect(ids.map((id) => drawing(copy.getGlyph(id)))).toEqual(glyphs.map(drawing));
    components += copy.numGlyphs - 1 - glyphs.length;
  }
  expect(components).toBeGreaterThan(0);
});
