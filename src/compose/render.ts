import Handlebars from "handlebars";
import { attempt, InputError } from "../diagnostics.ts";
import type { HelperCall, Template } from "../edition/model.ts";
import { HELPERS, type HelperName } from "../edition/schema/helpers.ts";
import { helperCall, literal, literalCall, parseTemplate } from "../source/template.ts";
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

/** Runs a call and returns its tokens. `call` may throw, since its arguments are checked in the making. */
type Helper = (call: () => HelperCall, inner: () => string) => string;

function helperFor(tokens: Tokens, context: Context): Helper {
  return (made, inner) => {
    const call = attempt(context.problems, made);
    const result = call && attempt(context.problems, () => runHelper(context, call));
    if (!call || !result) return "";
    const line = call.lastLine;
    if ("inline" in result) return tokens.add({ kind: "inline", content: result.inline });
    if ("blocks" in result) return tokens.add({ kind: "blocks", blocks: result.blocks, line });
    return (
      tokens.add({ kind: "open", wrap: result.wrap, line: call.place.line }) +
      inner() +
      tokens.add({ kind: "close", line })
    );
  };
}

/** Whether a template holds only text and our own helpers with written-out arguments, as most sections do. */
function isPlain({ body }: hbs.AST.Program): boolean {
  return body.every((node) => {
    if (node.type === "ContentStatement") return true;
    const { path, params, hash, program, inverse, strip, openStrip, closeStrip } = node as Partial<
      hbs.AST.BlockStatement & Pick<hbs.AST.MustacheStatement, "strip">
    >;
    const values = [...(params ?? []), ...(hash?.pairs.map(({ value }) => value) ?? [])];
    const stripsSpace = [strip, openStrip, closeStrip].some((flags) => flags?.open || flags?.close);
    return (
      Object.hasOwn(HELPERS, path?.original ?? "") &&
      !inverse &&
      !stripsSpace &&
      values.every((value) => literal(value) !== undefined) &&
      (!program || isPlain(program))
    );
  });
}

/** Running a plain template's tree takes a fraction of the time that compiling it to a function would. */
function runPlain(program: hbs.AST.Program | undefined, file: string, helper: Helper): string {
  const parts = program?.body.map((node) => {
    if (node.type === "ContentStatement") return (node as hbs.AST.ContentStatement).value;
    const block = node as hbs.AST.BlockStatement;
    return helper(
      () => literalCall(block, file),
      () => runPlain(block.program, file, helper),
    );
  });
  return parts?.join("") ?? "";
}

const NAMES = Object.keys(HELPERS) as HelperName[];
const OPTIONS = {
  noEscape: true,
  ignoreStandalone: true,
  knownHelpers: Object.fromEntries(NAMES.map((name) => [name, true])),
  knownHelpersOnly: true,
};

// By text, so that books in one style share their compiled templates.
const compiled = new Map<string, Handlebars.TemplateDelegate>();
const MOST_COMPILED = 200;

function runCompiled(template: Template, data: unknown, helper: Helper): string {
  const helpers = NAMES.map((name) => [
    name,
    function (this: unknown, ...params: unknown[]): string {
      const { hash, loc, fn } = params.pop() as HelperOptions;
      return helper(
        () => helperCall(name, params, hash, { file: template.file, line: loc.start.line }, loc.end.line),
        () => fn?.(this) ?? "",
      );
    },
  ]);
  const run = compiled.get(template.text) ?? Handlebars.compile(parseTemplate(template), OPTIONS);
  if (compiled.size >= MOST_COMPILED) compiled.clear();
  compiled.set(template.text, run);
  try {
    return run(data, { helpers: Object.fromEntries(helpers) });
  } catch (error) {
    if (!(error instanceof Handlebars.Exception)) throw error;
    const place = { file: template.file, line: error.lineNumber ?? 1 };
    const hint = "docs/source-format.md lists the helpers.";
    throw new InputError([
      { rule: "template-syntax", place, message: `The template is broken: ${error.message}.`, hint },
    ]);
  }
}

function expand(template: Template, data: object, tokens: Tokens, context: Context): string {
  const helper = helperFor(tokens, context);
  const program = compiled.has(template.text) ? undefined : parseTemplate(template);
  return program && isPlain(program)
    ? runPlain(program, template.file, helper)
    : runCompiled(template, asTokens(data, tokens), helper);
}

/** A template through Handlebars, then through remark. */
export function render(template: Template, data: object, context: Context): Block[] {
  const tokens = new Tokens();
  const markdown = template.text.includes("{{")
    ? attempt(context.problems, () => expand(template, data, tokens, context))
    : template.text;
  return markdownBlocks(markdown ?? "", template.file, tokens, context);
}
