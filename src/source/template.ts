import Handlebars from "handlebars";
import { type Diagnostic, fileFault, InputError, type Place } from "../diagnostics.ts";
import type { HelperCall, Template } from "../edition/model.ts";
import { HELPERS, type HelperName } from "../edition/schema/helpers.ts";
import { suggest } from "../suggest.ts";
import { checkNesting, checkRoughNesting } from "./nesting.ts";
import { validate } from "./yaml.ts";

type Call = hbs.AST.MustacheStatement | hbs.AST.BlockStatement | hbs.AST.SubExpression;

const BUILT_IN = ["if", "unless", "each", "with"];

const parsed = new WeakMap<Template, hbs.AST.Program>();

/** The syntax tree of a template, parsed once. Whitespace stays, so that lines can be traced to the source. */
export function parseTemplate(template: Template): hbs.AST.Program {
  let program = parsed.get(template);
  if (program) return program;
  checkRoughNesting(template);
  try {
    program = Handlebars.parseWithoutProcessing(template.text);
  } catch (error) {
    const { message, lineNumber } = error as Error & { lineNumber?: number };
    const [summary = "", excerpt] = message.split("\n");
    throw new InputError([
      {
        rule: "template-syntax",
        place: { file: template.file, line: lineNumber ?? Number(/line (\d+)/.exec(summary)?.[1] ?? 1) },
        message: excerpt === undefined ? `The template is broken: ${summary}.` : "The template is broken here.",
        found: excerpt,
        expected: "{{helper …}}, or {{#helper …}} with its {{/helper}}",
        hint: "Write \\{{ to print two braces.",
      },
    ]);
  }
  checkNesting(program, template.file);
  parsed.set(template, program);
  return program;
}

/** A helper's arguments by name, checked against its schema. */
export function helperCall(
  name: HelperName,
  params: unknown[],
  hash: Record<string, unknown>,
  place: Place,
  lastLine: number,
): HelperCall {
  const { positional, schema } = HELPERS[name];
  const named = params.map((value, index): [string, unknown] => [positional[index] ?? `argument ${index + 1}`, value]);
  const given = [...named, ...Object.entries(hash)].filter(([, value]) => value !== undefined && value !== null);
  const data = Object.fromEntries(given.map(([key, value]) => [key, String(value)]));
  return { name, args: validate(schema, { data, placeOf: () => place }).data, place, lastLine } as HelperCall;
}

export function literal(node: hbs.AST.Expression): unknown {
  return node.type.endsWith("Literal") ? (node as hbs.AST.StringLiteral).value : undefined;
}

const checkedCalls = new WeakMap<Call, HelperCall>();

/** A call whose arguments are all written out. It is checked when the book is read, and not again when it is set. */
export function literalCall(node: Call, file: string): HelperCall {
  let call = checkedCalls.get(node);
  if (!call) {
    const name = (node.path as hbs.AST.PathExpression).original as HelperName;
    const hash = Object.fromEntries(node.hash?.pairs.map(({ key, value }) => [key, literal(value)]) ?? []);
    call = helperCall(name, node.params.map(literal), hash, { file, line: node.loc.start.line }, node.loc.end.line);
    checkedCalls.set(node, call);
  }
  return call;
}

/** Every helper call with written-out arguments. `variables` are the names that the template may read. */
export function scanTemplate(template: Template, variables: string[] | "any", problems: Diagnostic[]): HelperCall[] {
  const calls: HelperCall[] = [];
  const placeOf = (node: hbs.AST.Node): Place => ({ file: template.file, line: node.loc.start.line });
  const report = (node: hbs.AST.Node, rule: string, message: string, rest: Partial<Diagnostic>): void => {
    problems.push({ rule, place: placeOf(node), message, ...rest });
  };
  const checkVariable = (node: hbs.AST.Expression, inScope: boolean, orHelper: boolean): void => {
    const { original, data } = node as hbs.AST.PathExpression;
    if (node.type !== "PathExpression" || data || inScope || variables === "any" || variables.includes(original))
      return;
    const known = orHelper ? [...Object.keys(HELPERS), ...variables] : variables;
    const hint = `${suggest(original, known)}${orHelper ? "" : " Text goes in quotes."}`;
    report(node, orHelper ? "unknown-helper" : "unknown-value", `"${original}" is not known.`, {
      found: original,
      expected: orHelper ? "a helper or a value of the book" : "a value of the book",
      hint,
    });
  };
  const visitCall = (node: Call, inScope: boolean): void => {
    const name = String((node.path as hbs.AST.PathExpression).original);
    const pairs = node.hash?.pairs ?? [];
    const values = [...node.params, ...pairs.map(({ value }) => value)];
    for (const value of values) {
      if (value.type === "SubExpression") visitCall(value as hbs.AST.SubExpression, inScope);
      else checkVariable(value, inScope, false);
    }
    const isBlock = node.type === "BlockStatement";
    if (BUILT_IN.includes(name) && isBlock && node.params.length === 1) return;
    if (!Object.hasOwn(HELPERS, name)) {
      if (values.length === 0 && !isBlock && !Object.hasOwn(Handlebars.helpers, name))
        checkVariable(node.path, inScope, true);
      else
        report(node, "unknown-helper", `"${name}" is not a helper.`, {
          found: name,
          expected: "a helper",
          hint: suggest(name, Object.keys(HELPERS)),
        });
      return;
    }
    const wraps = HELPERS[name as HelperName].kind === "wrapper";
    if (wraps !== isBlock) {
      const expected = wraps ? `{{#${name}}}…{{/${name}}}` : `{{${name}}}`;
      report(node, "helper-form", `"${name}" is written in the wrong form.`, { expected, hint: `Write ${expected}.` });
    } else if (values.every((value) => literal(value) !== undefined)) {
      try {
        calls.push(literalCall(node, template.file));
      } catch (error) {
        fileFault(problems, error);
      }
    }
  };
  const visit = (program: hbs.AST.Program | undefined, inScope: boolean): void => {
    for (const node of program?.body ?? []) {
      if (node.type !== "MustacheStatement" && node.type !== "BlockStatement") continue;
      const block = node as hbs.AST.BlockStatement;
      visitCall(block, inScope);
      visit(block.program, inScope || ["each", "with"].includes(block.path.original));
      visit(block.inverse, inScope);
    }
  };
  visit(parseTemplate(template), variables === "any");
  return calls;
}
