import type { PhrasingContent } from "mdast";
import { OpenTags } from "../transcription/inline.ts";
import type { Inline, TextType } from "./document.ts";
import { text } from "./rich-text.ts";
import { INLINE_TOKEN, type Tokens } from "./tokens.ts";

export interface InlineSource {
  tokens: Tokens;
  footnote: (identifier: string) => Inline[];
}

const MARKS: Record<string, TextType> = { emphasis: { italic: true }, strong: { bold: true } };

export function markdownInlines(nodes: PhrasingContent[], { tokens, footnote }: InlineSource): Inline[] {
  const tags = new OpenTags();
  const withTokens = (value: string, type: TextType): Inline[] =>
    value.split(INLINE_TOKEN).flatMap((part, index) => {
      if (index % 2 === 0) return part ? [text(part.replaceAll("\n", " "), type)] : [];
      const made = tokens.get(part);
      return made?.kind === "inline" ? made.content.map((inline) => ({ ...type, ...inline })) : [];
    });
  const html = (value: string, type: TextType): Inline[] => {
    const [, closing, tag = ""] = /^<(\/?)([a-z]+)\s*\/?>$/i.exec(value) ?? [];
    if (tag.toLowerCase() === "br") return [{ kind: "break" }];
    return value.startsWith("<!--") || tags.toggle(tag.toLowerCase(), closing === "/") ? [] : withTokens(value, type);
  };
  const convert = (node: PhrasingContent, outer: TextType): Inline[] => {
    const type = { ...outer, ...tags.marks };
    if (node.type === "break") return [{ kind: "break" }];
    if (node.type === "html") return html(node.value, type);
    if (node.type === "footnoteReference") return footnote(node.identifier);
    if ("children" in node) return node.children.flatMap((child) => convert(child, { ...outer, ...MARKS[node.type] }));
    return withTokens("value" in node ? node.value : (node.alt ?? ""), type);
  };
  return nodes.flatMap((node) => convert(node, {}));
}
