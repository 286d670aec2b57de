import type * as z from "zod";
import type { Diagnostic, Place } from "../diagnostics.ts";
import { suggest } from "../suggest.ts";

type Path = readonly PropertyKey[];

const KINDS: Record<string, string> = {
  string: "a single value",
  array: "a list",
  object: "keys with values",
  record: "keys with values",
};

export function valueAt(data: unknown, path: Path): unknown {
  return path.reduce<unknown>((node, step) => {
    // A list of one may be written without its brackets.
    if (typeof step === "number" && !Array.isArray(node)) return node;
    return (node as Record<PropertyKey, unknown> | undefined)?.[step];
  }, data);
}

function describe(value: unknown): string {
  if (value === undefined || value === null) return "";
  return typeof value === "object" ? (Array.isArray(value) ? "a list" : "keys with values") : String(value);
}

interface SchemaNode {
  shape?: Record<string, z.ZodType>;
  element?: z.ZodType;
  valueType?: z.ZodType;
  innerType?: z.ZodType;
  out?: z.ZodType;
}

function keysAt(schema: z.ZodType | undefined, path: Path): string[] {
  if (!schema) return [];
  const node = schema.def as SchemaNode;
  const inner = node.innerType ?? node.out;
  if (inner) return keysAt(inner, path);
  if (path.length === 0) return Object.keys(node.shape ?? {});
  return keysAt(node.shape?.[String(path[0])] ?? node.element ?? node.valueType, path.slice(1));
}

function expectation(issue: z.core.$ZodIssue): string {
  if (issue.code === "invalid_type") return KINDS[issue.expected] ?? issue.expected;
  if (issue.code === "invalid_key") return issue.issues[0]?.message ?? issue.message;
  if (issue.code === "invalid_value" && issue.message.startsWith("Invalid")) return issue.values.join(", ");
  return issue.message;
}

/** zod's issues as diagnostics, each on the line that `placeOf` finds for its path. */
export function schemaDiagnostics(
  schema: z.ZodType,
  data: unknown,
  error: z.ZodError,
  placeOf: (path: Path) => Place,
): Diagnostic[] {
  return error.issues.flatMap((issue): Diagnostic[] => {
    if (issue.code === "unrecognized_keys") {
      const known = keysAt(schema, issue.path);
      return issue.keys.map((key) => ({
        rule: "unknown-key",
        place: placeOf([...issue.path, key]),
        message: `"${key}" is not a key here.`,
        found: key,
        expected: known.join(", "),
        hint: /[ ,]/.test(key) ? "Put a value that holds a comma or a colon in quotes." : suggest(key, known),
      }));
    }
    const value = valueAt(data, issue.path);
    const name = issue.path.findLast((step) => typeof step === "string");
    const subject = name ? `"${name}"` : "The content";
    const needsQuotes = issue.code === "invalid_type" && issue.expected === "string" && typeof value === "object";
    const choices = issue.code === "invalid_value" && typeof value === "string" ? issue.values.map(String) : undefined;
    return [
      {
        rule: "invalid-value",
        place: placeOf(issue.path),
        message: `${subject} ${value === undefined ? "is missing" : "is not valid"}.`,
        found: describe(value),
        expected: expectation(issue),
        hint: needsQuotes
          ? "Put text that starts with { or [, or holds a colon, in quotes."
          : choices
            ? suggest(String(value), choices)
            : "docs/source-format.md describes each key.",
      },
    ];
  });
}
