import { DITTO_MARK, hasDitto } from "./cell-text.ts";

export interface Resolved {
  text: string;
  /** The positions of the words that were marks; "all" for a cell of marks only. */
  marks: number[] | "all";
}

/** Words at the even positions, and what parts them at the odd ones. */
const piecesOf = (text: string): string[] => text.split(/( ?— ?|\s+)/);
const wordsOf = (text: string): string[] => piecesOf(text).filter((_, index) => index % 2 === 0);

/** The text with each mark replaced by what stands above it. A mark stays where that cannot be told. */
export function resolveDittos(text: string, above: string): Resolved {
  if (above === "" || !hasDitto(text)) return { text, marks: [] };
  const [words, upper] = [wordsOf(text), wordsOf(above)];
  const typed = words.flatMap((word, index) => (DITTO_MARK.test(word) ? [index] : []));
  if (typed.length === words.length && !hasDitto(above)) return { text: above, marks: "all" };
  // Past the first word, a mark is under its own word only in rows of one length.
  const marks = typed.filter(
    (index) => (index === 0 || words.length === upper.length) && upper[index] && !hasDitto(upper[index]),
  );
  const pieces = piecesOf(text).map((piece, index) => (marks.includes(index / 2) ? upper[index / 2] : piece));
  return { text: pieces.join(""), marks };
}

/** Whether the layout would set a mark where the original has a word. */
export function wouldHideWords({ text, marks }: Resolved, above: string, ditto: "cell" | "words"): boolean {
  if (marks === "all" || text === "") return false;
  const withoutNote = (cell: string): string => cell.replace(/ ?[⁰¹²³⁴-⁹]+[⁾)]$/, "");
  if (ditto === "cell") return withoutNote(text) === withoutNote(above) && /[\p{L}\d]/u.test(text);
  const upper = wordsOf(withoutNote(above));
  return wordsOf(withoutNote(text)).some(
    (word, index) => word === upper[index] && /[\p{L}\d]/u.test(word) && !marks.includes(index),
  );
}
