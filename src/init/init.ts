import { isUtf8 } from "node:buffer";
import { existsSync, lstatSync, statSync } from "node:fs";
import { join } from "node:path";
import { packageFile } from "../package-files.ts";
import { inFolder, listFiles, readBytes } from "../source/files.ts";
import { loadFolder } from "../source/load.ts";
import { editorSchemas, schemaLine, schemaOf } from "./editor-schemas.ts";
import { type Files, writeNewFiles } from "./new-files.ts";

/** What a build reads. Scans, PDFs and transcriptions beside them belong to the old edition. */
const SOURCES = [
  "book.yaml",
  "corrections.yaml",
  "style.yaml",
  "trains.yaml",
  "sections",
  "tables",
  "templates",
  "fonts",
];

function pathsIn(folder: string, path: string): string[] {
  const file = inFolder(folder, path);
  if (!existsSync(file)) return [];
  if (!statSync(file).isDirectory()) return [path];
  // A link to a folder further down could lead back up, and round for ever.
  if (path.includes("/") && lstatSync(file).isSymbolicLink()) return [];
  return listFiles(file).flatMap((name) => pathsIn(folder, `${path}/${name}`));
}

/** A file in another encoding, or with a byte-order mark, is copied as it is. */
function withSchemaLine(path: string, bytes: Buffer): Buffer {
  const schema = schemaOf(path);
  const isPlain = isUtf8(bytes) && !bytes.includes(0) && !bytes.toString().startsWith("\ufeff");
  if (!schema || !isPlain || bytes.includes("yaml-language-server")) return bytes;
  return Buffer.concat([Buffer.from(schemaLine(schema)), bytes]);
}

/** Writes a copy of a book's sources, by default the starter's, and tells how many files that was. */
export async function initBook(folder: string, from = packageFile("templates", "starter")): Promise<number> {
  await loadFolder(from);
  const paths = SOURCES.flatMap((path) => pathsIn(from, path));
  const files: Files = Object.fromEntries(
    paths.map((path) => [path, withSchemaLine(path, readBytes(join(from, path)))]),
  );
  writeNewFiles(folder, { ...editorSchemas(), ...files });
  return paths.length;
}
