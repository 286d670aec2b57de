import {
  Composer,
  type CST,
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  Parser,
} from "yaml";
import type * as z from "zod";
import { InputError, type Place } from "../diagnostics.ts";
import { readText } from "./files.ts";
import { keepWithin, LIMITS, pastLimit } from "./limits.ts";
import { schemaDiagnostics, valueAt } from "./schema-issues.ts";

export interface YamlFile<T = unknown> {
  data: T;
  /** The line of the value at this path, or of the nearest one above it that exists. */
  placeOf: (path: readonly PropertyKey[]) => Place;
}

const QUOTE_HINT = "Check the indentation, and put text that holds a colon, a # or a leading bracket in quotes.";

// The indent, dash and key of a line, where text pasted from a web page or a letter has no-break spaces.
const LINE_START = /^[ \u00a0-]*(?:[\p{L}\d-]{1,40}:[ \u00a0]+)?/gmu;

const STAR_HINT = "Put text that starts with * in quotes.";

const HINTS: Record<string, string> = {
  TAB_AS_INDENT: "Indent with spaces, not tabs.",
  BAD_DQ_ESCAPE: "Put text that holds a backslash in single quotes.",
};

function broken(place: Place, message: string, hint = QUOTE_HINT): InputError {
  const expected = "key: value lines, indented with spaces";
  return new InputError([{ rule: "yaml-syntax", place, message: `The YAML is broken: ${message}.`, expected, hint }]);
}

/** Refuses repeated keys, and nesting or aliases past their limits. An alias counts with all that it stands for. */
function checkTree(root: unknown, at: (offset: number) => Place): void {
  interface Extent {
    depth: number;
    aliases: number;
  }
  const anchors = new Map<string, Extent | "open">();
  let aliases = 0;
  const visit = (node: unknown, level: number): number => {
    if (!isNode(node) || (isScalar(node) && !node.anchor)) return 0;
    const place = at(node.range?.[0] ?? 0);
    if (isAlias(node)) {
      const extent = anchors.get(node.source);
      if (typeof extent !== "object") throw broken(place, `*${node.source} names no finished anchor`, STAR_HINT);
      aliases += 1 + extent.aliases;
      keepWithin("yamlAliases", aliases, place.file, place.line);
      keepWithin("yamlDepth", level + extent.depth, place.file, place.line);
      return extent.depth;
    }
    const before = aliases;
    const own = isScalar(node) ? 0 : 1;
    keepWithin("yamlDepth", level + own, place.file, place.line);
    if (node.anchor) anchors.set(node.anchor, "open");
    const keys = new Set<unknown>();
    for (const { key } of isMap(node) ? node.items : []) {
      if (!isScalar(key)) throw broken(place, "a key is not plain text");
      const name = key.source;
      if (keys.has(name)) throw broken(at(key.range?.[0] ?? 0), `the key "${name}" stands twice`, "Keep one of them.");
      keys.add(name);
    }
    const children = isMap(node) ? node.items.map(({ value }) => value) : isSeq(node) ? node.items : [];
    const depth = own + children.reduce<number>((most, child) => Math.max(most, visit(child, level + 1)), 0);
    if (node.anchor) anchors.set(node.anchor, { depth, aliases: aliases - before });
    return depth;
  };
  visit(root, 0);
}

/** Stops at deep nesting while it reads, since the parser and the composer recurse. */
function* tokensOf(text: string, lineCounter: LineCounter, at: (offset: number) => Place): Generator<CST.Token> {
  const parser = new Parser(lineCounter.addNewLine);
  lineCounter.addNewLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    // The stack holds the document and a scalar as well as the collections.
    if (parser.stack.length - 2 > LIMITS.yamlDepth.most) throw pastLimit("yamlDepth", at(parser.offset));
  }
  yield* parser.end();
}

/** Every scalar is read as a string; the schemas convert. */
export function parseYaml(text: string, file: string): YamlFile {
  const lineCounter = new LineCounter();
  const spaced = text.includes("\u00a0") ? text.replace(LINE_START, (start) => start.replaceAll("\u00a0", " ")) : text;
  const at = (offset: number): Place => ({ file, line: Math.max(1, lineCounter.linePos(offset).line) });
  // The composer's own search for repeated keys takes quadratic time.
  const composer = new Composer({ schema: "failsafe", merge: true, uniqueKeys: false, logLevel: "error" });
  const [first, second] = composer.compose(tokensOf(spaced, lineCounter, at), true, spaced.length);
  const document = first as Document.Parsed;
  if (second) throw broken(at(second.range[0]), "a second document starts here", "Remove the line of three hyphens.");
  // Later errors mostly follow from the first.
  const [error] = document.errors;
  if (error) throw broken(at(error.pos[0]), error.message, HINTS[error.code]);
  checkTree(document.contents, at);

  const placeOf = (path: readonly PropertyKey[]): Place => {
    let node: unknown = document.contents;
    let offset = 0;
    for (const step of path) {
      const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && key.value === step) : undefined;
      node = isSeq(node) ? node.items[Number(step)] : pair?.value;
      const start = pair?.key ?? node;
      if (!isNode(start)) break;
      offset = start.range?.[0] ?? offset;
    }
    return at(offset);
  };
  try {
    return { data: document.toJS({ maxAliasCount: -1 }) || {}, placeOf };
  } catch (failure) {
    throw broken(at(0), (failure as Error).message);
  }
}

/** A key with nothing after it, as when its last entry was deleted, is the same as no key. Tells if there was one. */
function dropBlankKeys(data: unknown, error: z.ZodError): boolean {
  const blank = error.issues.filter(({ path }) => {
    const value = valueAt(data, path);
    return typeof path.at(-1) === "string" && (value === "" || value === null);
  });
  for (const { path } of blank) Reflect.deleteProperty(valueAt(data, path.slice(0, -1)) as object, path.at(-1) ?? "");
  return blank.length > 0;
}

export function validate<T extends z.ZodType>(schema: T, { data, placeOf }: YamlFile): YamlFile<z.output<T>> {
  let result = schema.safeParse(data, { jitless: true });
  if (!result.success && dropBlankKeys(data, result.error)) result = schema.safeParse(data, { jitless: true });
  if (!result.success) throw new InputError(schemaDiagnostics(schema, data, result.error, placeOf));
  return { data: result.data, placeOf };
}

export async function readYamlFile(file: string): Promise<YamlFile> {
  return parseYaml(await readText(file, "markupBytes"), file);
}

export async function readYaml<T extends z.ZodType>(schema: T, file: string): Promise<YamlFile<z.output<T>>> {
  return validate(schema, await readYamlFile(file));
}
