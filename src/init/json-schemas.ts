import * as z from "zod";
import { bookSchema } from "../edition/schema/book.ts";
import { correctionsSchema } from "../edition/schema/corrections.ts";
import { fontsSchema, styleSchema, symbolsSchema } from "../edition/schema/style.ts";
import { tableSchema } from "../edition/schema/table.ts";
import { trainStyleSchema } from "../edition/schema/trains.ts";
import type { SchemaName } from "./editor-schemas.ts";

type Json = Record<string, unknown>;

const SOURCES: Record<SchemaName, { schema: z.ZodType; title: string; overrides?: boolean }> = {
  book: { schema: bookSchema, title: "book.yaml" },
  corrections: { schema: correctionsSchema, title: "corrections.yaml" },
  table: { schema: tableSchema, title: "tables/NAME.yaml" },
  style: { schema: styleSchema, title: "style.yaml", overrides: true },
  trains: { schema: trainStyleSchema, title: "trains.yaml", overrides: true },
  fonts: { schema: fontsSchema, title: "fonts/fonts.yaml" },
  symbols: { schema: symbolsSchema, title: "fonts/symbols.yaml" },
};

/** Marks what JSON Schema cannot see in a pipe: a list that may be one item, and a flag. */
function markPipes({ zodSchema, jsonSchema }: { zodSchema: z.core.$ZodTypes; jsonSchema: Json }): void {
  const { def } = zodSchema._zod;
  if (def.type !== "pipe") return;
  if (def.out._zod.def.type === "boolean") jsonSchema.type = "boolean";
  if (def.in._zod.def.type === "transform" && def.out._zod.def.type === "array") jsonSchema.orOne = true;
}

function mapValues(record: unknown, change: (value: Json) => Json): Json {
  return Object.fromEntries(Object.entries(record as Record<string, Json>).map(([key, value]) => [key, change(value)]));
}

/** The program reads every scalar as a string, but an editor sees 12 as a number and true as a boolean. */
function asEditorsSee(node: Json, overrides: boolean): Json {
  const { orOne, ...own } = node;
  const inner = (child: unknown): Json => asEditorsSee(child as Json, overrides);
  if (own.properties) own.properties = mapValues(own.properties, inner);
  if (typeof own.additionalProperties === "object") own.additionalProperties = inner(own.additionalProperties);
  if (own.anyOf) own.anyOf = (own.anyOf as Json[]).map(inner);
  // An override replaces a list whole, so its items need all their keys.
  if (own.items) own.items = asEditorsSee(own.items as Json, false);
  if (overrides) delete own.required;
  if (own.type === "string" && !own.enum && !own.const)
    own.type = own.pattern ? ["string", "number"] : ["string", "number", "boolean", "null"];
  if (!orOne) return own;
  const { description, default: _, ...list } = own;
  return { description, anyOf: [list, own.items] };
}

/** The JSON Schema of each YAML file, by the name of its file in schemas/. */
export function jsonSchemas(): Record<string, string> {
  const files = Object.entries(SOURCES).map(([name, { schema, title, overrides = false }]) => {
    const exact = z.toJSONSchema(schema, { io: "input", target: "draft-7", override: markPipes });
    return [`${name}.schema.json`, `${JSON.stringify({ title, ...asEditorsSee(exact, overrides) }, null, 2)}\n`];
  });
  return Object.fromEntries(files);
}
