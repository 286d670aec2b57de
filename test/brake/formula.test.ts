import fc from "fast-check";
import { expect, test } from "vitest";
import { allowedAxles, allowedWeight } from "../../src/brake/formula.ts";

const ratio = fc.integer({ min: 1, max: 100 });
const force = fc.integer({ min: 1, max: 600 });
const check = (property) => fc.assert(property, { seed: 1940, numRuns: 2000 });

test.each([
  [4, 45, 1130],
  [8, 15, 190],
  [16, 10, 63],
  [18, 195, 1080],
  [22, 170, 775],
  [11, 10, 91],
  [61, 360, 590],
])("ratio %i and %i t of brake force allow %i t", (ratio, force, weight) => {
  expect(allowedWeight(ratio, force)).toBe(weight);
});

test("a weight is the nearest step, and a tie goes up", () => {
  check(
    fc.property(ratio, force, (ratio, force) => {
      const exact = (100 * force) / ratio;
      const step = exact < 100 ? 1 : exact < 1000 ? 5 : 10;
      const twiceTheError = 2 * (allowedWeight(ratio, force) * ratio - 100 * force);
      expect(allowedWeight(ratio, force) % step).toBe(0);
      expect(twiceTheError).toBeLessThanOrEqual(step * ratio);
      expect(twiceTheError).toBeGreaterThan(-step * ratio);
    }),
  );
});

test("more force never allows less, and a higher ratio never more", () => {
  check(
    fc.property(ratio, force, (ratio, force) => {
      expect(allowedWeight(ratio, force + 1)).toBeGreaterThanOrEqual(allowedWeight(ratio, force));
      expect(allowedWeight(ratio + 1, force)).toBeLessThanOrEqual(allowedWeight(ratio, force));
    }),
  );
});

test("three-quarters rounding goes up only from three quarters of a step", () => {
  expect([allowedWeight(40, 15, "three-quarters"), allowedWeight(45, 35, "three-quarters")]).toEqual([37, 78]);
});

test("load axles are the most that keep the ratio, up to the cap", () => {
  check(
    fc.property(ratio, force, (ratio, braked) => {
      const axles = allowedAxles(ratio, braked);
      expect(axles * ratio).toBeLessThanOrEqual(100 * braked);
      expect((axles + 1) * ratio).toBeGreaterThan(100 * braked);
      expect(allowedAxles(ratio, braked, 120)).toBe(Math.min(axles, 120));
    }),
  );
});
