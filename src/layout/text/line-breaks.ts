import type { Atom } from "./atoms.ts";

export const STRETCH = 0.6;
export const SHRINK = 0.25;

const LINE_COST = 10;
const HYPHEN_COST = { justified: 60 ** 2, ragged: 250 ** 2 };
const DOUBLE_HYPHEN_COST = 8000;
const LONE_WORD_STRETCH = 0.05;
const RAGGED_SLACK = 4;
const OVERFULL_COST = 1e18;
const SLIVER = 1e-6;

export interface Measure {
  /** In ems: the first line's, and every other's. */
  first: number;
  rest: number;
  justified: boolean;
}

/** A place to break that some run of lines leads to, with the best such run. */
interface Break {
  end: number;
  /** Totals up to the start of the next line. */
  width: number;
  glue: number;
  hyphen: boolean;
  cost: number;
  previous: Break | undefined;
}

function endsOf(last: Break): number[] {
  const ends: number[] = [];
  for (let node = last; node.previous; node = node.previous) ends.push(node.end);
  return ends.reverse();
}

/**
 * Total-fit line breaking after Knuth and Plass: the breaks with the least sum of squared badness. Gives for each
 * line the index of the atom that it ends before; the last is the number of atoms.
 *
 * `tolerance` is how far spaces may stretch, where 1 is the comfortable most; if no breaks keep to it, the answer is
 * undefined. Without it a loose or overfull line is costly but not forbidden, so there is always an answer.
 */
export function breakLines(
  atoms: readonly Atom[],
  { first, rest, justified }: Measure,
  tolerance = Number.POSITIVE_INFINITY,
): number[] | undefined {
  const hyphenCost = justified ? HYPHEN_COST.justified : HYPHEN_COST.ragged;
  const shrink = justified ? SHRINK : 0;
  let active: Break[] = [{ end: -1, width: 0, glue: 0, hyphen: false, cost: 0, previous: undefined }];
  // Those before this one are too far back for any later line to start from.
  let earliest = 0;
  let width = 0;
  let allGlue = 0;
  for (let end = 0; end <= atoms.length; end++) {
    const atom = atoms[end];
    if (atom?.kind === "word" || atom?.kind === "built" || atom?.kind === "leaders" || atom?.kind === "footnote") {
      width += atom.width;
      continue;
    }
    const hyphen = atom?.kind === "joint";
    const forced = !hyphen && atom?.kind !== "glue";
    const lineEnd = hyphen && atom.hyphen ? width + atom.hyphen.width : width;
    const count = atom?.kind === "glue" && !atom.breaks ? 0 : active.length;
    let best: Break | undefined;
    let least = Number.POSITIVE_INFINITY;
    for (let start = earliest; start < count; start++) {
      const from = active[start] as Break;
      const glue = allGlue - from.glue;
      const spare = (from.end < 0 ? first : rest) - lineEnd + from.width;
      const isOverfull = spare < 0 && spare < -glue * shrink - SLIVER;
      if (isOverfull && (start < count - 1 || Number.isFinite(tolerance))) {
        if (start === earliest && !hyphen) earliest++;
        continue;
      }
      let ratio = forced ? 0 : spare / (justified ? glue * STRETCH || LONE_WORD_STRETCH : RAGGED_SLACK);
      // Later starts give looser lines still, unless this is the first line, which has its own measure.
      if (ratio > tolerance && from.end < 0) continue;
      if (ratio > tolerance) break;
      if (spare < 0) ratio = glue > 0 ? -spare / (glue * SHRINK) : 0;
      const demerit = LINE_COST + 100 * (ratio < 100 ? ratio * ratio * ratio : 1e6);
      const lineCost = isOverfull ? OVERFULL_COST : demerit * demerit;
      if (spare > 0 && from.end >= 0 && lineCost >= least) break;
      const cost =
        from.cost + lineCost + (hyphen ? hyphenCost : 0) + (from.hyphen && (hyphen || forced) ? DOUBLE_HYPHEN_COST : 0);
      if (cost >= least) continue;
      least = cost;
      best = from;
    }
    if (atom?.kind === "glue") {
      width += atom.width;
      allGlue += atom.width;
    }
    if (best) active.push({ end, width, glue: allGlue, hyphen, cost: least, previous: best });
    if (forced) {
      active = best ? active.slice(-1) : [];
      earliest = 0;
    }
    if (earliest >= active.length) return undefined;
  }
  return active[0] && endsOf(active[0]);
}
