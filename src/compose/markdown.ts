import type { FootnoteDefinition, List, Nodes, PhrasingContent, Root, RootContent, Table } from "mdast";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";
import type { Place } from "../diagnostics.ts";
import { keepWithin } from "../source/limits.ts";
import type { Context } from "./context.ts";
import { alignTypedDittos } from "./dittos.ts";
import type { Block, Inline, Paragraph, TableBlock, TableRow } from "./document.ts";
import { markdownInlines } from "./markdown-inline.ts";
import { plainTree } from "./plain-markdown.ts";
import { text } from "./rich-text.ts";
import { type Tokens, withTokensJoined } from "./tokens.ts";

// In a book, an indent is not code, a rule under a line is not a heading, and nothing may vanish as a link's definition.
const NOT_IN_BOOKS = ["codeIndented", "setextUnderline", "htmlFlow", "definition", "strikethrough", "tasklistCheck"];

const plainParser = unified()
  .use(remarkParse)
  .data("micromarkExtensions", [{ disable: { null: NOT_IN_BOOKS } }])
  .freeze();
const gfmParser = plainParser().use(remarkGfm).freeze();

/** GFM more than doubles the parsing time, and gives us only tables and footnotes. */
function parse(markdown: string): Root {
  return plainTree(markdown) ?? (/\||\[\^/.test(markdown) ? gfmParser : plainParser).parse(markdown);
}

const ALIGNMENTS = { left: "left", center: "centre", right: "right" } as const;

/** Markdown, with the tokens that helpers left in it, as blocks. */
export function markdownBlocks(expanded: string, file: string, tokens: Tokens, context: Context): Block[] {
  const markdown = withTokensJoined(expanded);
  const root = parse(markdown);
  const definitions = new Map(
    root.children.flatMap((node) => (node.type === "footnoteDefinition" ? [[node.identifier, node] as const] : [])),
  );
  const marks = new Map<FootnoteDefinition, string>();
  // Helpers add and swallow lines; each token tells how far the Markdown has drifted from its file.
  let drift = 0;
  let openNotes = 0;
  const placeOf = (node: Nodes): Place => ({ file, line: Math.max(1, (node.position?.start.line ?? 1) - drift) });

  const footnote = (identifier: string): Inline[] => {
    const definition = definitions.get(identifier);
    if (!definition) return [text(`[^${identifier}]`)];
    const isFirst = !marks.has(definition);
    if (isFirst) marks.set(definition, `${marks.size + 1})`);
    const mark = text(marks.get(definition) ?? "", { shift: "raised" });
    if (!isFirst) return [mark];
    keepWithin("blockDepth", ++openNotes, file, placeOf(definition).line);
    const blocks = definition.children.flatMap((child) => convert(child, 0));
    openNotes--;
    if (blocks[0]?.kind === "paragraph") blocks[0].content.unshift(mark, text(" "));
    return [mark, { kind: "footnote", blocks }];
  };
  const inlines = (nodes: PhrasingContent[]): Inline[] => context.enrich(markdownInlines(nodes, { tokens, footnote }));

  const list = (node: List, depth: number): Block[] =>
    node.children.flatMap((item) => {
      // The typed number is kept, where Markdown would count on from the first.
      const typed = /^\d+[.)]/.exec(
        markdown.slice(item.position?.start.offset, (item.position?.start.offset ?? 0) + 12),
      )?.[0];
      const blocks = item.children.flatMap((child) => convert(child, child.type === "list" ? depth + 1 : depth));
      if (blocks[0]?.kind !== "paragraph" || blocks[0].marker)
        blocks.unshift({ kind: "paragraph", content: [], place: placeOf(item) });
      (blocks[0] as Paragraph).marker = { text: typed ?? "–", depth };
      return blocks;
    });

  const table = (node: Table): TableBlock => {
    const width = Math.max(...node.children.map((row) => row.children.length));
    const [header, ...rows] = node.children.map((row, line): TableRow => {
      const cells = Array.from({ length: width }, (_, index) => ({
        content: inlines(row.children[index]?.children ?? []),
        place: placeOf(row),
        align: line === 0 ? undefined : ALIGNMENTS[node.align?.[index] ?? "left"],
      }));
      return { cells };
    });
    const hasHeader = header?.cells.some(({ content }) => content.length > 0);
    return {
      kind: "table",
      place: placeOf(node),
      columns: Array.from({ length: width }, () => ({})),
      header: header && hasHeader ? [header] : [],
      rows,
      frame: "box",
      width: "full",
    };
  };

  function convert(node: RootContent, depth: number): Block[] {
    const place = placeOf(node);
    switch (node.type) {
      case "heading":
        return [{ kind: "paragraph", content: inlines(node.children), place, heading: node.depth }];
      case "paragraph": {
        const content = inlines(node.children);
        return content.length > 0 ? [{ kind: "paragraph", content, place }] : [];
      }
      case "list":
        return list(node, depth);
      case "table":
        return [table(node)];
      case "thematicBreak":
        return [{ kind: "rule", weight: "hair", width: 0.25 }];
      case "blockquote":
        return node.children
          .flatMap((child) => convert(child, depth))
          .map((block) => (block.kind === "paragraph" ? { ...block, left: (block.left ?? 0) + 2 } : block));
      case "code":
        return [
          { kind: "paragraph", content: context.enrich([text(node.value)]), place, align: "left", indent: "none" },
        ];
      default:
        return [];
    }
  }

  const open: { blocks: Block[]; wrap: (inner: Block[]) => Block[] }[] = [];
  let blocks: Block[] = [];
  for (const node of root.children) {
    const only = node.type === "paragraph" ? node.children[0] : undefined;
    const allMade = only?.type === "text" ? tokens.blocksIn(only.value) : [];
    if (allMade.length === 0) for (const block of convert(node, 0)) blocks.push(block);
    for (const made of allMade) {
      if (made.line !== undefined) drift = (node.position?.start.line ?? 0) + 2 - made.line;
      if (made.kind === "blocks") blocks.push(...made.blocks);
      if (made.kind === "open") {
        open.push({ blocks, wrap: made.wrap });
        blocks = [];
      }
      const outer = made.kind === "close" ? open.pop() : undefined;
      if (!outer) continue;
      for (const block of outer.wrap(blocks)) outer.blocks.push(block);
      blocks = outer.blocks;
    }
  }
  // A note that nothing refers to is still the user's text.
  for (const definition of definitions.values()) {
    if (!marks.has(definition))
      blocks.push({ kind: "footnote", blocks: definition.children.flatMap((child) => convert(child, 0)) });
  }
  alignTypedDittos(blocks, context.ditto);
  return blocks;
}
