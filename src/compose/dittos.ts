import type { Block, Inline, Paragraph } from "./document.ts";
import { plainText, text } from "./rich-text.ts";

const DITTO_MARK = /^(?:[»›„”"]|,,)$/;
const LONGEST_PHANTOM = 14;

interface Word {
  content: Inline[];
  /** The space or dash after it. */
  joint: Inline[];
}

function wordsOf(content: Inline[], joints: RegExp): Word[] {
  const words: Word[] = [];
  const add = (inline: Inline, isJoint: boolean): void => {
    const last = words.at(-1);
    if (last && isJoint) last.joint.push(inline);
    else if (last && last.joint.length === 0) last.content.push(inline);
    else words.push(isJoint ? { content: [], joint: [inline] } : { content: [inline], joint: [] });
  };
  for (const inline of content) {
    if (inline.kind !== "text") add(inline, inline.kind === "break");
    else if (inline.shift === "raised") add(inline, true);
    else
      inline.text
        .split(joints)
        .forEach((part, index) => void (part && add({ ...inline, text: part }, index % 2 === 1)));
  }
  return words;
}

const CELL_JOINTS = /([ \u2002\u2003]+|—)/;

/** The cell with a mark for each word that repeats the same word of the cell above; undefined if none does. */
export function wordDittos(
  content: Inline[],
  above: Inline[],
  mark: string,
  joints = CELL_JOINTS,
): Inline[] | undefined {
  const upper = wordsOf(above, joints);
  let repeats = false;
  const marked = wordsOf(content, joints).flatMap((word, index): Inline[] => {
    const spelling = plainText(word.content);
    const isSame = /[\p{L}\d]/u.test(spelling) && spelling === plainText(upper[index]?.content ?? []);
    repeats ||= isSame;
    return isSame ? [{ kind: "ditto", mark, under: word.content }, ...word.joint] : [...word.content, ...word.joint];
  });
  return repeats ? marked : undefined;
}

/** One mark for a whole cell that repeats the cell above. A footnote's mark at its end is still set. */
export function cellDitto(content: Inline[], above: Inline[], mark: string): Inline[] | undefined {
  const split = (inlines: Inline[]): [Inline[], Inline[]] => {
    const last = inlines.at(-1);
    return last?.kind === "text" && last.shift === "raised" && last.text.endsWith(")")
      ? [inlines.slice(0, -1), [last]]
      : [inlines, []];
  };
  const [body, note] = split(content);
  const spelling = plainText(body).trim();
  if (!/[\p{L}\d]/u.test(spelling) || spelling !== plainText(split(above)[0]).trim()) return undefined;
  const under = spelling.length > LONGEST_PHANTOM ? [text(spelling.slice(0, LONGEST_PHANTOM))] : body;
  return [{ kind: "ditto", mark, under }, ...note];
}

function hasDitto({ content }: Paragraph): boolean {
  return content.some(
    (inline) => inline.kind === "text" && /(?:[»›„”"]|,,)(?<=(?:^| )(?:.|,,))(?: |$)/.test(inline.text),
  );
}

/** Sets each ditto mark that running text spells out under the word that it repeats in the paragraph above. */
export function alignTypedDittos(blocks: Block[], mark: string): void {
  let above: Paragraph | undefined;
  for (const block of blocks) {
    if (block.kind === "paragraph" && above && hasDitto(block)) {
      const upper = wordsOf(above.content, /( +)/);
      const words = wordsOf(block.content, /( +)/);
      const lastMark = words.findLastIndex(({ content }) => DITTO_MARK.test(plainText(content)));
      block.content = words.flatMap(({ content, joint }, index): Inline[] => {
        const under = upper[index]?.content;
        if (!under || index > lastMark) return [...content, ...joint];
        const [first] = under;
        if (!DITTO_MARK.test(plainText(content)))
          return [...content, { kind: "strut", word: content, under }, ...joint];
        return [{ kind: "ditto", mark, under: first?.kind === "ditto" ? first.under : under }, ...joint];
      });
      // Justifying would move the words from under each other, and so would a page break.
      if (block.content.some(({ kind }) => kind === "ditto")) {
        above.align ??= "left";
        above.keep ??= true;
        block.align ??= "left";
      }
    }
    above = block.kind === "paragraph" && !block.heading ? block : undefined;
  }
}
