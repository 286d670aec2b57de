import { readFileSync } from "node:fs";
import { packageFile } from "../package-files.ts";
import { listFiles } from "../source/files.ts";
import type { Files } from "./new-files.ts";

export type SchemaName = "book" | "corrections" | "table" | "style" | "trains" | "fonts" | "symbols";

/** Inside the book, so that completion works wherever the folder is moved and with no network. */
const FOLDER = ".schemas";

export function editorSchemas(): Files {
  const names = listFiles(packageFile("schemas"));
  return Object.fromEntries(names.map((name) => [`${FOLDER}/${name}`, readFileSync(packageFile("schemas", name))]));
}

/** The first line of a YAML file, which leads an editor to its schema. */
export function schemaLine(name: SchemaName): string {
  const up = ["table", "fonts", "symbols"].includes(name) ? "../" : "";
  return `# yaml-language-server: $schema=${up}${FOLDER}/${name}.schema.json\n`;
}

/** The schema of a file, by its path within a book. */
export function schemaOf(path: string): SchemaName | undefined {
  const name = /^(book|corrections|style|trains)\.yaml$|^fonts\/(fonts|symbols)\.yaml$|^(table)s\/[^/]+\.yaml$/.exec(
    path,
  );
  return name?.slice(1).find(Boolean) as SchemaName | undefined;
}
