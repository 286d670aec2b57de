import swedish, { type Trie } from "hyphen/patterns/sv.js";

export const SOFT_HYPHEN = "\u00ad";

const LEAST_BEFORE = 2;
const LEAST_AFTER = 3;
const SHORTEST_WORD = 6;

// Joints of railway compounds that the Swedish patterns miss or misplace.
const JOINTS =
  /(?<=broms|tåg|vagns?|signal|växel|stations|hastighets|beräknings|säkerhets|lutnings|tidtabells|gods|tjänste|omställnings|tryckluft)(?=tabell|tal|vikt|kraft|prov|väg|spår|grupp|axel|axlar|bild|anord|anlägg|före|förhåll|ordning|personal|sätt|system|ventil|vagn|tåg|tid|broms|hus|sträck|upp|inspekt)/g;

export type Hyphenate = (word: string) => string[];

const syllables = new Map<string, string[]>();

/** Liang's method over the package's patterns. The package's own function spends most of its time looking for words. */
function cutStem(stem: string): string[] {
  if (stem.length < LEAST_BEFORE + LEAST_AFTER) return [stem];
  const dotted = `.${stem}.`;
  const levels = Array<number>(dotted.length + 1).fill(0);
  for (let start = 0; start < stem.length; start++) {
    let trie: Trie | undefined = swedish[1];
    for (let at = start; trie && at < dotted.length; at++) {
      const node: Trie[string] = trie[dotted[at] as string];
      const isBoth: boolean = Array.isArray(node);
      const pattern = isBoth ? (node as [Trie, number])[1] : node;
      trie = isBoth ? (node as [Trie, number])[0] : typeof node === "object" ? (node as Trie) : undefined;
      if (typeof pattern !== "number") continue;
      const first = Math.max(0, start - 1);
      const own = swedish[0][pattern] ?? [];
      for (let index = 0; index < own.length; index++) {
        const level = own[index] as number;
        if (level > 0 && level > (levels[first + index] ?? 0)) levels[first + index] = level;
      }
    }
  }
  const pieces: string[] = [];
  let from = 0;
  for (let at = LEAST_BEFORE; at <= stem.length - LEAST_AFTER; at++) {
    if ((levels[at] ?? 0) % 2 === 0) continue;
    pieces.push(stem.slice(from, at));
    from = at;
  }
  pieces.push(stem.slice(from));
  return pieces;
}

function byPatterns(word: string): string[] {
  let parts = syllables.get(word);
  if (!parts) {
    parts = word.split(JOINTS).flatMap(cutStem);
    syllables.set(word, parts);
  }
  return parts;
}

/** Splits a word, with any punctuation around it, where it may break. `exceptions` have a hyphen at each such place. */
export function hyphenator(exceptions: string[]): Hyphenate {
  const listed = new Map(
    exceptions.map((word) => [word.replaceAll("-", "").toLowerCase(), word.toLowerCase().split("-")]),
  );
  return (word) => {
    const letters =
      word.length < SHORTEST_WORD ? null : (/^[a-zåäöA-ZÅÄÖ]{6,60}(?=[.,]?$)/.exec(word) ?? /\p{L}{6,60}/u.exec(word));
    if (!letters) return [word];
    const lower = letters[0].toLowerCase();
    const parts = lower.length === letters[0].length ? (listed.get(lower) ?? byPatterns(lower)) : [lower];
    let start = 0;
    let end = letters.index;
    return parts.map((part, index) => {
      end += part.length;
      const piece = word.slice(start, index === parts.length - 1 ? undefined : end);
      start = end;
      return piece;
    });
  };
}
