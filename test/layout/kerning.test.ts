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

test("pairs of letters are kerned as fontkit kerns them, in every bundled face", async () => {
  const { families } = (await loadBook()).design.fonts;
  const letters = [..."AVTYLÅÖkrvyeå"];
  const pairs = letters.flatMap((left) => [...letters, ".", "-"].map((right) => left + right));
  for (const file of Object.values(families).flatMap(Object.values)) {
    const face = openFace(file);
    const inUnits = (pair) => Math.round(face.shape(pair).width * face.font.unitsPerEm);
    expect([file, pairs.filter((pair) => inUnits(pair) !== face.font.layout(pair).advanceWidth)]).toEqual([file, []]);
  }
});
