import type { Place } from "../diagnostics.ts";

export const QUANTITIES = ["ratio", "weight", "force", "load-axles", "brake-axles", "gradient", "speed"] as const;

export type Quantity = (typeof QUANTITIES)[number];
export type Figures = Partial<Record<Quantity, number>>;

/** One move of the finger, and the row of the source where it is made. */
export interface Step {
  text: string;
  place: Place;
}

export interface Answer {
  value: number;
  steps: Step[];
}

const WORDS: Record<Quantity, [name: string, unit: string]> = {
  ratio: ["brake ratio", ""],
  weight: ["wagon weight", " t"],
  force: ["brake force", " t"],
  "load-axles": ["load axles", " load axles"],
  "brake-axles": ["brake axles", " brake axles"],
  gradient: ["gradient", " ‰"],
  speed: ["speed", " km/h"],
};

export function nameOf(quantity: Quantity): string {
  return WORDS[quantity][0];
}

export function withUnit(quantity: Quantity, value: number): string {
  return `${value}${value === 1 ? WORDS[quantity][1].replace(/axles$/, "axle") : WORDS[quantity][1]}`;
}
