import swedish from "hyphen/sv/index.js";

export const SOFT_HYPHEN = "\u00ad";

const LEAST_BEFORE = 2;
const LEAST_AFTER = 3;
const SHORTEST_WORD = 6;

// Joints of railway compounds that the Swedish patterns miss or misplace.
const JOINTS =
  /(?<=broms|tåg|vagns?|signal|växel|stations|hastighets|beräknings|säkerhets|lutnings|tidtabells|gods|tjänste|omställnings|tryckluft)(?=tabell|tal|vikt|kraft|prov|väg|spår|grupp|axel|axlar|bild|anord|anlägg|före|förhåll|ordning|personal|sätt|system|ventil|vagn|tåg|tid|broms|hus|sträck|upp|inspekt)/g;

export type Hyphenate = (word: string) => string[];

const syllables = new Map<string, string[]>();

function byPatterns(word: string): string[] {
  let parts = syllables.get(word);
  if (!parts) {
    parts = word.split(JOINTS).flatMap((stem) => {
      const pieces = swedish.hyphenateSync(stem, { minWordLength: SHORTEST_WORD - 1, html: false }).split(SOFT_HYPHEN);
      if (pieces.length > 1 && (pieces[0]?.length ?? 0) < LEAST_BEFORE)
        pieces.splice(0, 2, pieces.slice(0, 2).join(""));
      if (pieces.length > 1 && (pieces.at(-1)?.length ?? 0) < LEAST_AFTER)
        pieces.splice(-2, 2, pieces.slice(-2).join(""));
      return pieces;
    });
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
    const letters = word.length < SHORTEST_WORD ? null : /\p{L}{6,60}/u.exec(word);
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
