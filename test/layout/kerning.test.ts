import { expect, test } from "vitest";
import { openFace } from "../../src/layout/text/face.ts";
import { loadBook } from "../support/book.ts";

test("words are as wide as a full OpenType layout makes them", async () => {
  const { families } = (await loadBook()).design.fonts;
  for (const file of [families["old-standard"].regular, families["pt-serif"].bold, families.franklin.regular]) {
    const face = openFace(file);
    for (const word of ["VAGNAVSYNING", "Tåg", "Vattjom,", "Yxsjön."]) {
      expect(face.shape(word).width).toBeCloseTo(face.font.layout(word).advanceWidth / face.font.unitsPerEm, 6);
    }
    expect(face.shape("VAT").kerning.some((step) => step < 0)).toBe(true);
    expect(face.shape("1171").kerning).toEqual([0, 0, 0]);
  }
});
