import type { Atom } from "./atoms.ts";

export const STRETCH = 0.6;
export const SHRINK = 0.25;

const LINE_COST = 10;
const HYPHEN_COST = { justified: 60 ** 2, ragged: 250 ** 2 };
const DOUBLE_HYPHEN_COST = 8000;
const LONE_WORD_STRETCH = 0.05;
const RAGGED_SLACK = 4;
const OVERFULL_COST = 1e18;
const TOLERANCE = 1e-6;

export interface Measure {
  /** In ems: the first line's, and every other's. */
  first: number;
  rest: number;
  justified: boolean;
}

export interface Breaks {
  /** For each line, the index of the atom that it ends before. The last is the number of atoms. */
  ends: number[];
  /** How far the loosest line's spaces stretch, where 1 is the comfortable most; infinite if a line is too long. */
  worst: number;
}

interface Candidate {
  end: number;
  /** Totals up to the break, and up to the start of the next line. */
  width: number;
  glue: number;
  nextWidth: number;
  nextGlue: number;
  forced: boolean;
  hyphen: boolean;
  cost: number;
  worst: number;
  previous: Candidate | undefined;
}

function candidate(end: number, width: number, glue: number, forced: boolean, hyphen: boolean): Candidate {
  const cost = end < 0 ? 0 : Number.POSITIVE_INFINITY;
  return { end, width, glue, nextWidth: width, nextGlue: glue, forced, hyphen, cost, worst: 0, previous: undefined };
}

function candidates(atoms: readonly Atom[]): Candidate[] {
  const found = [candidate(-1, 0, 0, true, false)];
  let width = 0;
  let glue = 0;
  for (let index = 0; index < atoms.length; index++) {
    const atom = atoms[index] as Atom;
    const { kind } = atom;
    const breaks = kind === "glue" ? atom.breaks : kind === "joint" || kind === "break";
    const node = breaks ? candidate(index, width, glue, kind === "break", kind === "joint") : undefined;
    width += atom.width;
    if (kind === "glue") glue += atom.width;
    if (!node) continue;
    if (kind === "joint" && atom.hyphen) node.width += atom.hyphen.width;
    node.nextWidth = width;
    node.nextGlue = glue;
    found.push(node);
  }
  found.push(candidate(atoms.length, width, glue, true, false));
  return found;
}

/**
 * Total-fit line breaking after Knuth and Plass: the breaks with the least sum of squared badness.
 * A loose line is costly but never forbidden, so there is always an answer.
 */
export function breakLines(atoms: readonly Atom[], { first, rest, justified }: Measure): Breaks {
  const nodes = candidates(atoms);
  const hyphenCost = justified ? HYPHEN_COST.justified : HYPHEN_COST.ragged;
  const shrink = justified ? SHRINK : 0;
  // The earliest break that a line may still start from. It only moves forward.
  let earliest = 0;
  for (let at = 1; at < nodes.length; at++) {
    const to = nodes[at] as Candidate;
    for (let start = earliest; start < at; start++) {
      const from = nodes[start] as Candidate;
      const glue = to.glue - from.nextGlue;
      const spare = (start === 0 ? first : rest) - (to.width - from.nextWidth);
      const isOverfull = spare < -glue * shrink - TOLERANCE;
      if (isOverfull && start < at - 1) {
        if (start === earliest && !to.hyphen) earliest++;
        continue;
      }
      let ratio = to.forced ? 0 : spare / (justified ? glue * STRETCH || LONE_WORD_STRETCH : RAGGED_SLACK);
      if (spare < 0) ratio = isOverfull ? Number.POSITIVE_INFINITY : glue > 0 ? -spare / (glue * SHRINK) : 0;
      const demerit = LINE_COST + 100 * (ratio < 100 ? ratio * ratio * ratio : 1e6);
      const lineCost = isOverfull ? OVERFULL_COST : demerit * demerit;
      // Later starts give looser lines still, unless this is the first line, which has its own measure.
      if (spare > 0 && start > 0 && lineCost >= to.cost) break;
      const penalty = (to.hyphen ? hyphenCost : 0) + (from.hyphen && (to.hyphen || to.forced) ? DOUBLE_HYPHEN_COST : 0);
      const cost = from.cost + lineCost + penalty;
      if (cost >= to.cost) continue;
      to.cost = cost;
      to.previous = from;
      to.worst = Math.max(ratio, from.worst);
    }
    if (to.forced) earliest = at;
  }
  const ends: number[] = [];
  for (let node = nodes.at(-1); node?.previous; node = node.previous) ends.push(node.end);
  return { ends: ends.reverse(), worst: nodes.at(-1)?.worst ?? 0 };
}
