import type { LineRange } from "../edition/schema/passage.ts";

// Two 32-bit multiplicative hashes per line. Cheap enough to slide a passage along a whole file.
const SEEDS = [0x811c9dc5, 0x9e3779b9] as const;
const PRIMES = [0x01000193, 0x5bd1e995] as const;

function mix(hash: number, value: number, prime: number): number {
  const product = Math.imul(hash ^ value, prime);
  return product ^ (product >>> 15);
}

/** The two hashes of each line, worked out when they are first asked for. */
export interface LineHashes {
  lines: string[];
  values: Uint32Array;
}

export function lineHashes(lines: string[]): LineHashes {
  return { lines, values: new Uint32Array(lines.length * 2) };
}

/** Editors add and strip space at a line's ends, and a web page or a letter makes spaces no-break ones. */
function hashLine({ lines, values }: LineHashes, index: number): void {
  const text = (lines[index] ?? "").replaceAll("\u00a0", " ").trim();
  const [lowPrime, highPrime] = PRIMES;
  let [low, high]: readonly [number, number] = SEEDS;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    low = mix(low, code, lowPrime);
    high = mix(high, code, highPrime);
  }
  values[index * 2] = low;
  values[index * 2 + 1] = high;
}

/** A 48-bit checksum of `length` lines from `start`; undefined outside the file. */
export function checksumAt(hashes: LineHashes, start: number, length: number): number | undefined {
  const { lines, values } = hashes;
  if (start < 0 || start + length > lines.length) return undefined;
  let low: number = SEEDS[0];
  let high: number = SEEDS[1];
  for (let index = start; index < start + length; index++) {
    if (values[index * 2] === 0) hashLine(hashes, index);
    low = mix(low, values[index * 2] ?? 0, PRIMES[0]);
    high = mix(high, values[index * 2 + 1] ?? 0, PRIMES[1]);
  }
  return (high >>> 16) * 2 ** 32 + (low >>> 0);
}

/** The checksum as it is written in a passage. */
export function checksumOf(hashes: LineHashes, { first, last }: LineRange): string | undefined {
  return checksumAt(hashes, first - 1, last - first + 1)
    ?.toString(16)
    .padStart(12, "0");
}
