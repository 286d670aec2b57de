import type { Edition } from "../../edition/model.ts";
import { numberIn, textIn } from "../../edition/tables.ts";
import { formatKm, placesOf } from "../../edition/values.ts";
import { type Chain, chainsOf } from "../chains.ts";
import { cellAt, type Observation, type Rule } from "../finding.ts";
import { listedPlaces, plainName } from "../places.ts";
import { groupBy, median, rowsOf, type TableRow } from "../rows.ts";

// A station's yard reaches this far, in metres, from the point that distances are counted to.
const YARD = 1000;
const FEWEST_POSTS = 4;

/** A km post that is said to lie between two positions of a chain. */
interface Sited extends TableRow {
  column: string;
  stretch: string;
  km: number;
  chain: Chain;
  low: number;
  high: number;
}

function sitedPosts(edition: Edition): Sited[] {
  const chains = chainsOf(edition);
  const names = new Map(listedPlaces(edition).map(({ signature, name }) => [signature, name]));
  const topics = ["crossings", "speed-restrictions", "gradient-speeds", "whistle-boards", "orientation-boards"];
  return rowsOf(edition, ...topics).flatMap(({ table, row }) => {
    const stretch = textIn(row, "stretch") ?? "";
    const places = placesOf(stretch).map((place) => names.get(plainName(place)) ?? plainName(place));
    const [chain, ...others] = chains.filter((candidate) => places.every((place) => candidate.has(place)));
    // A junction has a km post on each of its lines.
    if (!chain || (places.length < 2 && others.length > 0) || places.length === 0) return [];
    const positions = places.map((place) => chain.get(place)?.position ?? 0);
    const [low, high] = [Math.min(...positions), Math.max(...positions)];
    const columns = table.topic === "orientation-boards" ? ["up", "down"] : ["km", "at", "from", "to"];
    return columns.flatMap((column) => {
      const km = numberIn(row, column);
      return km === undefined ? [] : [{ table, row, column, stretch, km, chain, low, high }];
    });
  });
}

function misplaced(post: Sited, witness: Sited): Observation {
  return {
    ...cellAt(post.table, post.row, post.column),
    related: [witness.row.place],
    message: `${formatKm(post.km)} cannot lie at ${post.stretch}, to judge by the distance from ${formatKm(witness.km)} at ${witness.stretch}.`,
    found: formatKm(post.km),
    expected: `a post at ${post.stretch}`,
  };
}

function misjudged(first: Sited, last: Sited): Observation {
  const stop = [...first.chain.values()].findLast(({ position }) => position < last.high) ?? last;
  const inKm = (metres: number): string => (metres / 1000).toFixed(1);
  const [least, most] = [inKm(Math.max(0, last.low - first.high)), inKm(last.high - first.low)];
  const found = least === most ? least : `${least} to ${most}`;
  const expected = inKm(Math.abs(last.km - first.km));
  return {
    ...cellAt(stop.table, stop.row, stop.column),
    related: [first.row.place, last.row.place],
    message: `From ${first.stretch} to ${last.stretch} the distances add up to ${found} km, but from ${formatKm(first.km)} to ${formatKm(last.km)} is ${expected} km.`,
    found,
    expected,
  };
}

/** Walks along the line. One post that disagrees with those before it is wrong; if the next do too, a distance is. */
function walk(unsorted: Sited[]): Observation[] {
  const posts = unsorted.toSorted((a, b) => a.low + a.high - b.low - b.high);
  const [kms, half] = [posts.map(({ km }) => km), posts.length >> 1];
  const sign = Math.sign(median(kms.slice(half)) - median(kms.slice(0, half)));
  if (posts.length < FEWEST_POSTS || sign === 0) return [];
  const agree = (a: Sited, b: Sited): boolean => {
    const way = sign * (b.km - a.km);
    return way >= b.low - a.high - 2 * YARD && way <= b.high - a.low + 2 * YARD;
  };
  const faults: Observation[] = [];
  let agreed: Sited[] = [];
  for (const [index, post] of posts.entries()) {
    const witness = agreed.findLast((earlier) => !agree(earlier, post));
    const later = posts.slice(index + 1, index + 1 + FEWEST_POSTS).filter(({ row }) => row !== post.row);
    const isBacked = later.length > 0 && later.every((next) => agree(post, next));
    if (!witness) agreed.push(post);
    else if (!isBacked) faults.push(misplaced(post, witness));
    else {
      const isWitnessAlone = agreed.filter((earlier) => !agree(earlier, post)).length === 1;
      faults.push(isWitnessAlone && witness.low !== witness.high ? misplaced(witness, post) : misjudged(witness, post));
      agreed = [post];
    }
  }
  return faults;
}

/** Where the places have km posts of their own, each post is judged by those. */
function outside(post: Sited): Observation[] {
  const { table, row, column, stretch, km, chain, low, high } = post;
  if (km >= low - YARD && km <= high + YARD) return [];
  const ends = [...chain.values()].filter(({ position }) => position === low || position === high);
  const extent = ends.map(({ position }) => formatKm(position)).join("—");
  return [
    {
      ...cellAt(table, row, column),
      related: ends.map((end) => end.row.place),
      message: `${formatKm(km)} cannot lie at ${stretch}, which the line description puts at ${extent}.`,
      found: formatKm(km),
      expected: `a post at ${stretch}`,
    },
  ];
}

export const stretchPosts: Rule = {
  name: "stretch-posts",
  run: (edition) =>
    [...groupBy(sitedPosts(edition), ({ chain }) => chain)].flatMap(([chain, posts]) =>
      [...chain.values()].some(({ column }) => column === "km") ? posts.flatMap(outside) : walk(posts),
    ),
};
