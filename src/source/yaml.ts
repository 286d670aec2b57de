import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import type * as z from "zod";
import { InputError, type Place } from "../diagnostics.ts";
import { readText } from "./files.ts";
import { schemaDiagnostics } from "./schema-issues.ts";

export interface YamlFile<T = unknown> {
  data: T;
  /** The line of the value at this path, or of the nearest one above it that exists. */
  placeOf: (path: readonly PropertyKey[]) => Place;
}

const MOST_ALIASES = 1000;

/** Every scalar is read as a string; the schemas convert. */
export function parseYaml(text: string, file: string): YamlFile {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { schema: "failsafe", lineCounter, prettyErrors: false, merge: true });
  const at = (offset: number): Place => ({ file, line: Math.max(1, lineCounter.linePos(offset).line) });
  const broken = (offset: number, message: string): InputError["diagnostics"][number] => ({
    rule: "yaml-syntax",
    place: at(offset),
    message: `The YAML is broken: ${message}.`,
    expected: "key: value lines, indented with spaces",
    hint: "Check the indentation, and put text that holds a colon, a # or a leading bracket in quotes.",
  });
  // Later errors mostly follow from the first.
  const [error] = document.errors;
  if (error) throw new InputError([broken(error.pos[0], error.message)]);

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
    return { data: document.toJS({ maxAliasCount: MOST_ALIASES }) || {}, placeOf };
  } catch (failure) {
    throw new InputError([broken(0, (failure as Error).message)]);
  }
}

export function validate<T extends z.ZodType>(schema: T, { data, placeOf }: YamlFile): YamlFile<z.output<T>> {
  const result = schema.safeParse(data, { jitless: true });
  if (!result.success) throw new InputError(schemaDiagnostics(schema, data, result.error, placeOf));
  return { data: result.data, placeOf };
}

export async function readYaml<T extends z.ZodType>(schema: T, file: string): Promise<YamlFile<z.output<T>>> {
  return validate(schema, parseYaml(await readText(file), file));
}
