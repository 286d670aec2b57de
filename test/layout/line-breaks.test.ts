import fc from "fast-check";
import { expect, test } from "vitest";
import { hyphenator } from "../../src/layout/text/hyphenation.ts";
import { breakLines, SHRINK, STRETCH } from "../../src/layout/text/line-breaks.ts";

const SPACE = 0.3;
const atomsOf = (widths) =>
  widths
    .flatMap((width) => [
      { kind: "glue", width: SPACE, breaks: true },
      { kind: "word", width },
    ])
    .slice(1);
const sum = (atoms) => atoms.reduce((total, { width }) => total + width, 0);
const glueOf = (atoms) => sum(atoms.filter(({ kind }) => kind === "glue"));
const linesOf = (atoms, ends) => ends.map((end, index) => atoms.slice((ends[index - 1] ?? -1) + 1, end));
const widths = (maxLength) =>
  fc.array(
    fc.integer({ min: 5, max: 60 }).map((tenths) => tenths / 10),
    { minLength: 1, maxLength },
  );

const everyChoice = (words) =>
  Array.from({ length: 2 ** (words.length - 1) }, (_, bits) => [
    ...words.slice(1).flatMap((_, gap) => (bits & (1 << gap) ? [2 * gap + 1] : [])),
    2 * words.length - 1,
  ]);

test("every word is set once, in order, on a line that it fits", () => {
  const property = fc.property(widths(120), fc.integer({ min: 8, max: 40 }), fc.boolean(), (words, rest, justified) => {
    const atoms = atomsOf(words);
    const lines = linesOf(atoms, breakLines(atoms, { first: rest - 1.5, rest, justified }));
    expect(lines.flat().filter(({ kind }) => kind === "word")).toEqual(atoms.filter(({ kind }) => kind === "word"));
    lines.forEach((line, index) => {
      const tightest = sum(line) - (justified ? glueOf(line) * SHRINK : 0);
      expect(tightest).toBeLessThanOrEqual((index === 0 ? rest - 1.5 : rest) + 1e-5);
    });
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("no other choice of breaks is better", () => {
  const demerits = (lines, measure) =>
    lines.reduce((total, line, index) => {
      const [spare, glue] = [measure - sum(line), glueOf(line)];
      if (spare < -glue * SHRINK - 1e-6) return Number.POSITIVE_INFINITY;
      const ratio =
        spare < 0 ? -spare / (glue * SHRINK) : index === lines.length - 1 ? 0 : spare / Math.max(glue * STRETCH, 0.05);
      return total + (10 + 100 * Math.min(ratio, 100) ** 3) ** 2;
    }, 0);
  const property = fc.property(widths(11), fc.integer({ min: 8, max: 16 }), (words, measure) => {
    const atoms = atomsOf(words);
    const best = Math.min(...everyChoice(words).map((ends) => demerits(linesOf(atoms, ends), measure)));
    const ends = breakLines(atoms, { first: measure, rest: measure, justified: true });
    expect(demerits(linesOf(atoms, ends), measure) / best).toBeCloseTo(1, 6);
  });
  fc.assert(property, { seed: 2, numRuns: 120 });
});

test("a tolerance is kept, and refuses only where no breaks can keep it", () => {
  const property = fc.property(widths(11), fc.integer({ min: 8, max: 16 }), (words, measure) => {
    const atoms = atomsOf(words);
    const keeps = (ends) =>
      linesOf(atoms, ends).every((line, index) => {
        const [spare, glue] = [measure - sum(line), glueOf(line)];
        return (
          spare >= -glue * SHRINK - 1e-6 && (index === ends.length - 1 || spare <= 2.03 * (glue * STRETCH || 0.05))
        );
      });
    const ends = breakLines(atoms, { first: measure, rest: measure, justified: true }, 2.03);
    expect(ends ? keeps(ends) : !everyChoice(words).some(keeps)).toBe(true);
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
});

test("a word wider than the line gets a line of its own", () => {
  expect(breakLines(atomsOf([2, 30, 2]), { first: 10, rest: 10, justified: true })).toEqual([1, 3, 5]);
});

test("compounds break at their joints, and an exception rules its word", () => {
  expect(hyphenator([])("Bromsberäkningstabellen,").join("-")).toMatch(/^Broms-be-räk-nings-ta-bel-len,$/);
  expect(hyphenator(["lok-stall"])("(Lokstall)")).toEqual(["(Lok", "stall)"]);
  expect(hyphenator([])("374+580")).toEqual(["374+580"]);
});
