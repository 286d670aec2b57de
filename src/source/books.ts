import { existsSync } from "node:fs";
import { isAbsolute, join, normalize, relative } from "node:path";
import { UsageError } from "../diagnostics.ts";
import { READINGS, type Reading } from "../edition/model.ts";
import { packageFile } from "../package-files.ts";
import { listFiles } from "./files.ts";

export interface BookReference {
  folder: string;
  reading?: Reading;
}

export function bundledBooks(): string[] {
  return listFiles(packageFile("sources")).filter((id) => existsSync(packageFile("sources", id, "book.yaml")));
}

function shortest(path: string): string {
  const way = relative(process.cwd(), path);
  return way.startsWith("..") || isAbsolute(way) ? path : way || ".";
}

/** A bundled id or a folder, with an optional @reading. A folder that holds a book wins over an id of the same name. */
export function resolveBook(argument: string): BookReference {
  const reading = READINGS.find((name) => argument.endsWith(`@${name}`));
  const name = reading ? argument.slice(0, -reading.length - 1) : argument;
  if (existsSync(join(name, "book.yaml"))) return { folder: normalize(name).replace(/(?<=.)[\\/]$/, ""), reading };
  if (bundledBooks().includes(name)) return { folder: shortest(packageFile("sources", name)), reading };
  if (/@\w+$/.test(name))
    throw new UsageError(`"${name}" names no reading.`, `The readings are ${READINGS.join(", ")}.`);
  throw new UsageError(
    existsSync(name) ? `"${name}" is not a folder with a book.yaml.` : `There is no book "${name}".`,
    `Name a folder that holds a book.yaml, or a bundled book: ${bundledBooks().join(", ")}.`,
  );
}

/** No books means every bundled one. */
export function resolveBooks(books: string[]): BookReference[] {
  return books.length > 0
    ? books.map(resolveBook)
    : bundledBooks().map((id) => ({ folder: shortest(packageFile("sources", id)) }));
}
