import type { Heading, Paragraph, Root } from "mdast";

const MARKUP = /[*_`~<>&[\]\\|\t\r\0\ufeff]|^ +\S|^[-+=]|^\d+[.)]|^#(?!#{0,5} [^ \n#][^\n#]*$)/m;

/**
 * The tree of a text that holds only headings and paragraphs of one line each, without markup; else undefined.
 * Most sections are so once their helpers have become tokens, and remark takes long to set itself up for each.
 */
export function plainTree(markdown: string): Root | undefined {
  if (MARKUP.test(markdown) || /[\u2028\u2029]/.test(markdown)) return undefined;
  const children: (Heading | Paragraph)[] = [];
  for (const [index, line] of markdown.split("\n").entries()) {
    const [, marks = "", value = ""] = /^(#*) *(.*[^ ])?/.exec(line) ?? [];
    if (value === "") continue;
    const above = children.at(-1);
    if (!marks && above?.type === "paragraph" && above.position?.start.line === index) return undefined;
    const start = { line: index + 1, column: 1 };
    const block = { children: [{ type: "text" as const, value }], position: { start, end: start } };
    children.push(
      marks ? { type: "heading", depth: marks.length as Heading["depth"], ...block } : { type: "paragraph", ...block },
    );
  }
  return { type: "root", children };
}
