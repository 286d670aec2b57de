import type { Pair } from "./model.ts";

/** What two items must share to be paired. Undefined leaves an item out of this round. */
export type Identity<T> = (item: T, side: "a" | "b", index: number) => string | undefined;

const NONE = -1;

/** For each of `b`, the index of its partner in `a`. */
function partners<T>(a: T[], b: T[], rounds: Identity<T>[]): Int32Array {
  const partner = new Int32Array(b.length).fill(NONE);
  const isTaken = new Uint8Array(a.length);
  for (const identity of rounds) {
    // Those of one identity wait in a chain, so that a key repeated all through a table is no slower than any other.
    const first = new Map<string, number>();
    const next = new Int32Array(a.length);
    for (let index = a.length - 1; index >= 0; index--) {
      const id = isTaken[index] ? undefined : identity(a[index] as T, "a", index);
      if (id === undefined) continue;
      next[index] = first.get(id) ?? NONE;
      first.set(id, index);
    }
    b.forEach((item, index) => {
      const id = partner[index] === NONE ? identity(item, "b", index) : undefined;
      const match = id === undefined ? NONE : (first.get(id) ?? NONE);
      if (id === undefined || match === NONE) return;
      first.set(id, next[match] ?? NONE);
      partner[index] = match;
      isTaken[match] = 1;
    });
  }
  return partner;
}

/**
 * Pairs items in rounds, each among those that are left, and in order where an identity repeats.
 * The result keeps the order of `a`; an added item follows what it follows in `b`, after any that were removed there.
 */
export function pairUp<T>(a: T[], b: T[], ...rounds: Identity<T>[]): Pair<T>[] {
  const partner = partners(a, b, rounds);
  const pairs: Pair<T>[] = a.map((item) => ({ a: item, b: undefined }));
  const addedAfter = new Map<number, T[]>();
  let anchor = NONE;
  b.forEach((item, index) => {
    const match = partner[index] ?? NONE;
    const pair = match === NONE ? undefined : pairs[match];
    if (pair) [pair.b, anchor] = [item, match];
    else if (addedAfter.has(anchor)) addedAfter.get(anchor)?.push(item);
    else addedAfter.set(anchor, [item]);
  });

  const result: Pair<T>[] = [];
  const addAfter = (index: number): void => {
    for (const item of addedAfter.get(index) ?? []) result.push({ a: undefined, b: item });
  };
  anchor = NONE;
  pairs.forEach((pair, index) => {
    if (pair.b !== undefined) {
      addAfter(anchor);
      anchor = index;
    }
    result.push(pair);
  });
  addAfter(anchor);
  return result;
}

/** Where both sides ascend, what was added and what was removed fall into place among each other. */
export function inAscendingOrder<T>(pairs: Pair<T>[], b: T[], figure: (item: T, side: "a" | "b") => number): Pair<T>[] {
  const ascends = (items: T[], side: "a" | "b"): boolean =>
    items.every((item, index) => figure(item, side) > (index > 0 ? figure(items[index - 1] as T, side) : -Infinity));
  const a = pairs.flatMap((pair) => pair.a ?? []);
  if (!ascends(a, "a") || !ascends(b, "b")) return pairs;
  const figureOf = (pair: Pair<T>): number => (pair.a ? figure(pair.a, "a") : figure(pair.b as T, "b"));
  return pairs.toSorted((first, second) => figureOf(first) - figureOf(second));
}
