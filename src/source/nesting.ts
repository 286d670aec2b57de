import { InputError } from "../diagnostics.ts";
import type { Template } from "../edition/model.ts";
import { lineAt } from "./decode.ts";
import { readText } from "./files.ts";
import { keepWithin, pastLimit } from "./limits.ts";

// Handlebars and remark recurse, so depth is checked before they see a text.

const CONTAINER_MARK = /[ \t]*(?:>|(?:[-+*]|\d{1,9}[.)]|\[\^[^\]\s]{1,99}\]:)(?=[ \t]))/gy;
// Pasted text may have a no-break space after the mark of a heading or a list item.
const PASTED_MARK = /^( {0,12}(?:#{1,6}|[-+]))\u00a0/gm;
const ROUGH_DEPTH = 500;
const RULE = /^(?:[- \t]*|[* \t]*)$/;
const INLINE_MARK = /\\.|\*+|_+|[[\]]/g;

/** A rough count, before the parser runs: it takes quadratic time over nesting that is far past the limit. */
export function checkRoughNesting({ text, file }: Template): void {
  let blocks = 0;
  // Each {{else if}} nests a level deeper, and all of them close with their block.
  const outer: number[] = [];
  for (const { 0: call, index } of text.matchAll(/(?<!\\)\{\{[^{}]*/g)) {
    if (/^\{\{~?(?:#|\^\s*\w)/.test(call)) outer.push(blocks++);
    else if (/^\{\{~?\s*else\s+\w/.test(call)) blocks++;
    else if (/^\{\{~?\//.test(call)) blocks = outer.pop() ?? 0;
    if (blocks + call.split("(").length > ROUGH_DEPTH)
      throw pastLimit("helperDepth", { file, line: lineAt(text, index) });
  }
}

/** Refuses partials, by which a template could call itself, and helpers that are nested past the limit. */
export function checkNesting(program: hbs.AST.Program, file: string): void {
  const visit = (node: hbs.AST.Node, depth: number, loops: number): void => {
    const line = node.loc.start.line;
    if (/^(?:Partial|Decorator)/.test(node.type)) {
      const [message, hint] = ["Partials and decorators are not available.", "Put the text in a section of its own."];
      throw new InputError([{ rule: "template-syntax", place: { file, line }, message, hint }]);
    }
    const { path, params, hash, program: inside, inverse } = node as Partial<hbs.AST.BlockStatement>;
    if (!path) return;
    const loopsInside = loops + (path.original === "each" ? 1 : 0);
    keepWithin("helperDepth", depth, file, line);
    keepWithin("loopDepth", loopsInside, file, line);
    const values = hash?.pairs.map(({ value }) => value);
    for (const children of [[path], params, values, inside?.body, inverse?.body]) {
      for (const child of children ?? []) visit(child, depth + 1, loopsInside);
    }
  };
  for (const node of program.body) visit(node, 1, 0);
}

function checkBlockDepth(lines: string[], file: string): void {
  // The columns of the list marks and quotation marks that are open.
  let open: number[] = [];
  lines.forEach((text, index) => {
    const marks = [...text.matchAll(CONTAINER_MARK)].map(
      (mark) => mark.index + mark[0].replaceAll("\t", "    ").length,
    );
    const [first] = marks;
    if (first === undefined || RULE.test(text)) return;
    open = open.filter((column) => column < first - 1).concat(marks);
    keepWithin("blockDepth", open.length, file, index + 1);
  });
}

function checkOpenMarks(lines: string[], file: string): void {
  let open = 0;
  lines.forEach((text, index) => {
    // A blank line, a table's row and a list's item each start afresh.
    if (/^\s*(?:$|\||[-+*]\s|\d+[.)]\s)/.test(text)) open = 0;
    for (const { 0: mark, index: at } of text.matchAll(INLINE_MARK)) {
      const [before = " ", after = " "] = [text[at - 1], text[at + mark.length]];
      const opens = mark === "[" || (mark !== "]" && /\S/.test(after) && /[^\p{L}\d]/u.test(before));
      if (mark[0] === "\\") continue;
      if (opens) open += mark.length;
      else if (mark === "]" || /\S/.test(before)) open = Math.max(0, open - mark.length);
      keepWithin("openMarks", open, file, index + 1);
    }
  });
}

/** A section or a template. */
export async function readMarkdown(file: string): Promise<Template> {
  const text = (await readText(file, "markupBytes")).replace(PASTED_MARK, "$1 ");
  const lines = text.split("\n");
  checkBlockDepth(lines, file);
  checkOpenMarks(lines, file);
  return { file, text };
}
