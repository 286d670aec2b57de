import Handlebars from "handlebars";
import { attempt } from "../diagnostics.ts";
import type { Template } from "../edition/model.ts";
import { HELPERS, type HelperName } from "../edition/schema/helpers.ts";
import { helperCall, parseTemplate } from "../source/template.ts";
import type { Context } from "./context.ts";
import type { Block } from "./document.ts";
import { runHelper } from "./helpers.ts";
import { markdownBlocks } from "./markdown.ts";
import { text } from "./rich-text.ts";
import { Tokens } from "./tokens.ts";

/** Finished blocks, handed to a template as one of its values. */
export class Blocks {
  readonly blocks: Block[];

  constructor(blocks: Block[]) {
    this.blocks = blocks;
  }
}

type HelperOptions = Handlebars.HelperOptions & { loc: hbs.AST.SourceLocation };

/** Every string becomes a token, so that data is never read as Markdown. */
function asTokens(value: unknown, tokens: Tokens): unknown {
  if (value instanceof Blocks) return tokens.add({ kind: "blocks", blocks: value.blocks });
  if (typeof value === "string" || typeof value === "number")
    return value === "" ? "" : tokens.add({ kind: "inline", content: [text(String(value))] });
  if (Array.isArray(value)) return value.map((item) => asTokens(item, tokens));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, asTokens(item, tokens)]));
}

const compiled = new WeakMap<Template, Handlebars.TemplateDelegate>();

function expand(template: Template, data: object, tokens: Tokens, context: Context): string {
  const helper = (name: HelperName) =>
    function (this: unknown, ...params: unknown[]): string {
      const { hash, loc, fn } = params.pop() as HelperOptions;
      const [place, line] = [{ file: template.file, line: loc.start.line }, loc.end.line];
      const result = attempt(context.problems, () => runHelper(context, helperCall(name, params, hash, place, line)));
      if (!result) return "";
      if ("inline" in result) return tokens.add({ kind: "inline", content: result.inline });
      if ("blocks" in result) return tokens.add({ kind: "blocks", blocks: result.blocks, line });
      return (
        tokens.add({ kind: "open", wrap: result.wrap, line: place.line }) +
        (fn?.(this) ?? "") +
        tokens.add({ kind: "close", line })
      );
    };
  const helpers = Object.fromEntries((Object.keys(HELPERS) as HelperName[]).map((name) => [name, helper(name)]));
  const knownHelpers = Object.fromEntries(Object.keys(HELPERS).map((name) => [name, true]));
  const run =
    compiled.get(template) ??
    Handlebars.compile(parseTemplate(template), {
      noEscape: true,
      ignoreStandalone: true,
      knownHelpers,
      knownHelpersOnly: true,
    });
  compiled.set(template, run);
  try {
    return run(asTokens(data, tokens), { helpers });
  } catch (error) {
    if (!(error instanceof Handlebars.Exception)) throw error;
    const place = { file: template.file, line: error.lineNumber ?? 1 };
    context.problems.push({
      rule: "template-syntax",
      place,
      message: `The template is broken: ${error.message}.`,
      hint: "docs/source-format.md lists the helpers.",
    });
    return "";
  }
}

/** A template through Handlebars, then through remark. */
export function render(template: Template, data: object, context: Context): Block[] {
  const tokens = new Tokens();
  const markdown = template.text.includes("{{")
    ? attempt(context.problems, () => expand(template, data, tokens, context))
    : template.text;
  return markdownBlocks(markdown ?? "", template.file, tokens, context);
}
