import type * as z from "zod";
import { InputError } from "../diagnostics.ts";
import { readText } from "./files.ts";
import { schemaDiagnostics, valueAt } from "./schema-issues.ts";
import { parseYaml, type YamlFile } from "./yaml-syntax.ts";

export { parseYaml, type YamlFile };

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
