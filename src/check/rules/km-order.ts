import type { Table } from "../../edition/model.ts";
import { textIn } from "../../edition/tables.ts";
import { formatKm } from "../../edition/values.ts";
import { cellAt, type Observation, type Rule } from "../finding.ts";
import { namesItsLines, type Post, postRuns } from "../posts.ts";
import { neighbours } from "../rows.ts";

const total = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);
const steps = (run: Post[]): number[] => neighbours(run).map(([a, b]) => Math.sign(b.km - a.km));
const heading = ({ km, to = km }: Post): number => Math.sign(to - km);

/** The longest chain that runs the right way. The posts outside it are the fewest that must be wrong. */
function inOrder(run: Post[], sign: number): Set<Post> {
  const ends: Post[] = [];
  const before = new Map<Post, Post | undefined>();
  for (const post of run) {
    const length = ends.findLastIndex(({ km }) => (post.km - km) * sign >= 0) + 1;
    before.set(post, ends[length - 1]);
    ends[length] = post;
  }
  const chain = new Set<Post>();
  for (let post = ends.at(-1); post; post = before.get(post)) chain.add(post);
  return chain;
}

function outOfOrder(table: Table, post: Post, sign: number, before?: Post, after?: Post): Observation {
  const bounds = [before && `after ${formatKm(before.km)}`, after && `before ${formatKm(after.km)}`];
  const where = bounds.filter(Boolean).join(" and ");
  return {
    ...cellAt(table, post.row, post.column),
    related: [before, after].flatMap((other) => (other ? [other.row.place] : [])),
    message: `The km posts ${sign > 0 ? "rise" : "fall"} here, but ${formatKm(post.km)} stands ${where}.`,
    found: formatKm(post.km),
    expected: `a post that comes ${where}`,
  };
}

function strays(table: Table, run: Post[]): Observation[] {
  const sign = Math.sign(total(steps(run)) + total(run.map(heading)) / 2);
  if (sign === 0) return [];
  const chain = inOrder(run, sign);
  return run.flatMap((post, index) => {
    if (chain.has(post)) return [];
    const before = run.findLast((other, at) => at < index && chain.has(other));
    const after = run.find((other, at) => at > index && chain.has(other));
    return [outOfOrder(table, post, sign, before, after)];
  });
}

/** In a table that may hold several lines, a jump can be a new line. Only a post amid four that agree is judged. */
function loneStrays(table: Table, run: Post[]): Observation[] {
  return run.flatMap((post, index) => {
    const around = [-2, -1, 1, 2].flatMap((offset) => run[index + offset] ?? []);
    const [, before, after] = around;
    const sign = total(steps(around)) / 3;
    if (!before || !after || Math.abs(sign) !== 1) return [];
    const isBetween = (post.km - before.km) * sign >= 0 && (after.km - post.km) * sign >= 0;
    return isBetween ? [] : [outOfOrder(table, post, sign, before, after)];
  });
}

/** The stretches that show which way a row should run: those of its line, else those between the same stations. */
function witnessesOf(table: Table, post: Post, stretches: Post[], inBook: Post[]): Post[] {
  const index = stretches.indexOf(post);
  const near = namesItsLines(table) ? stretches : stretches.slice(Math.max(0, index - 1), index + 2);
  const name = textIn(post.row, "stretch");
  const others = near.length > 1 ? near : inBook.filter(({ row }) => name && textIn(row, "stretch") === name);
  return others.filter(({ row }) => row !== post.row);
}

/** A stretch that runs against those around it has a wrong post, even if its length agrees. */
function backwards(table: Table, run: Post[], inBook: Post[]): Observation[] {
  const stretches = run.filter((post) => heading(post) !== 0);
  const order = namesItsLines(table) ? Math.sign(total(steps(run))) / 2 : 0;
  return stretches.flatMap((post) => {
    if (heading(post) * order > 0) return [];
    const others = witnessesOf(table, post, stretches, inBook);
    const [witness] = others;
    const votes = total(others.map(heading)) + order;
    const isOutvoted = votes * heading(post) <= -(namesItsLines(table) ? 1 : others.length);
    if (!witness || !isOutvoted) return [];
    const [from, to] = [formatKm(post.km), formatKm(post.to ?? 0)];
    return [
      {
        ...cellAt(table, post.row, "to"),
        related: [witness.row.place],
        message: `The stretch runs from ${from} to ${to}, but the others here run towards ${votes > 0 ? "higher" : "lower"} posts.`,
        found: `${from}—${to}`,
        expected: `an end ${votes > 0 ? "above" : "below"} ${from}`,
      },
    ];
  });
}

export const kmOrder: Rule = {
  name: "km-order",
  run: ({ tables }) => {
    const runs = tables.flatMap((table) => postRuns(table).map((run) => ({ table, run })));
    const stretches = runs.flatMap(({ run }) => run).filter((post) => heading(post) !== 0);
    return runs.flatMap(({ table, run }) => [
      ...(namesItsLines(table) ? strays : loneStrays)(table, run),
      ...backwards(table, run, stretches),
    ]);
  },
};
