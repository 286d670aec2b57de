export type Formula = "tons" | "axles";
export type Rounding = "half" | "three-quarters" | "down" | "up";

/**
 * The train weight that a brake force allows: 100 × force ÷ ratio, to 1 t under 100, 5 t under 1000, else 10 t.
 * All in integers, since ties decide cells: 100 × 45 ÷ 4 is exactly 1125 and prints as 1130.
 */
export function allowedWeight(ratio: number, force: number, rounding: Rounding = "half"): number {
  const scaled = 100 * force;
  const step = scaled < 100 * ratio ? 1 : scaled < 1000 * ratio ? 5 : 10;
  const divisor = ratio * step;
  const remainder = scaled % divisor;
  const roundsUp = {
    half: 2 * remainder >= divisor,
    "three-quarters": 4 * remainder >= 3 * divisor,
    down: false,
    up: remainder > 0,
  }[rounding];
  return ((scaled - remainder) / divisor + (roundsUp ? 1 : 0)) * step;
}

/** The load axles that so many brake axles allow: 100 × brake axles ÷ ratio, rounded down, and at most the cap. */
export function allowedAxles(ratio: number, brakeAxles: number, cap = Number.POSITIVE_INFINITY): number {
  return Math.min(Math.floor((100 * brakeAxles) / ratio), cap);
}
