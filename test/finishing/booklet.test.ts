import { expect, test } from "vitest";
import { buildEdition } from "../../src/build.ts";
import { loadBook } from "../support/book.ts";
import { openPdf, textItems } from "../support/pdf.ts";
import { bookYaml } from "../support/set.ts";

const NUMBERS = [1, 2, 3, 5, 6, 8, 9, 10, 13, 14, 15];

const book = () =>
  loadBook({
    "book.yaml": bookYaml(...NUMBERS.map((page) => `{ id: s${page}, pages: ${page} }`)),
    ...Object.fromEntries(NUMBERS.map((page) => [`sections/s${page}.md`, `Blad${page}`])),
  });

/** What stands on the left and right half of each side of each sheet, read from the PDF. */
async function sidesOf(bytes) {
  const pdf = await openPdf(bytes);
  const sides = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const middle = (await pdf.getPage(number)).view[2] / 2;
    const items = await textItems(pdf, number);
    const half = (isLeft) =>
      items
        .filter(({ transform }) => transform[4] < middle === isLeft)
        .map(({ str }) => str)
        .join(" ");
    sides.push(
      [true, false].map((isLeft) => /Blad(\d+)/.exec(half(isLeft))?.[1] ?? (half(isLeft) ? "kolofon" : "blank")),
    );
  }
  return sides;
}

/** Lays sheets inside each other and turns the leaves: in along the first halves, then out along the second. */
function fold(sides) {
  if (sides.length === 0) return [];
  const [[outerLeft, outerRight], [innerLeft, innerRight], ...inside] = sides;
  return [outerRight, innerLeft, ...fold(inside), innerRight, outerLeft];
}

const IN_ORDER = "1 2 3 blank 5 6 blank 8 9 10 13 14 15 kolofon blank blank".split(" ");

test("the folded sheets give the pages in order, with odd numbers on the right", async () => {
  const { output } = await buildEdition(await book(), { booklet: true });
  expect(output).toMatchObject({ fileName: "prov.booklet.pdf", scale: 1 });
  expect(fold(await sidesOf(output.pdf))).toEqual(IN_ORDER);
});

test("sewn gatherings are folded one by one, and the last may be thinner", async () => {
  const { output } = await buildEdition(await book(), { signature: 12, sheet: "A3", cropMarks: true });
  const sides = await sidesOf(output.pdf);
  expect([...fold(sides.slice(0, 6)), ...fold(sides.slice(6))]).toEqual(IN_ORDER);
  expect(output.scale).toBe(1);
});

test("pages shrink to leave room for crop marks only when they must", async () => {
  expect((await buildEdition(await book(), { cropMarks: true })).output.scale).toBeLessThan(0.96);
});

test("a gathering that is not a multiple of four is refused", async () => {
  await expect(buildEdition(await book(), { signature: 6 })).rejects.toThrow("multiple of 4");
});
