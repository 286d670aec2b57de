import { closeSync, existsSync, fstatSync, openSync, readdirSync, readSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import { InputError } from "../diagnostics.ts";
import { decodeText } from "./decode.ts";
import { keepWithin } from "./limits.ts";

type SizeLimit = "fileBytes" | "markupBytes";

const PIPE_CHUNK = 65_536;

const REASONS: Record<string, string> = {
  ENOENT: "The file does not exist.",
  EISDIR: "This is a folder, not a file.",
  ENOTDIR: "This is a file, not a folder.",
};

function refuse(file: string, message: string, hint: string): never {
  throw new InputError([{ rule: "unreadable-file", place: { file, line: 1 }, message, hint }]);
}

function refuseFailure(file: string, error: unknown): never {
  if (error instanceof InputError) throw error;
  const { code = "" } = error as NodeJS.ErrnoException;
  return refuse(file, REASONS[code] ?? `The file cannot be read (${code}).`, "Check its name and permissions.");
}

// Read piece by piece, since a pipe has no size to check beforehand.
function readAll(descriptor: number, file: string, limit: SizeLimit): Buffer {
  const { size } = fstatSync(descriptor);
  keepWithin(limit, size, file);
  const chunks: Buffer[] = [];
  for (let total = 0; ; ) {
    const chunk = Buffer.allocUnsafe(size > 0 ? Math.max(size - total, 1024) : PIPE_CHUNK);
    const length = readSync(descriptor, chunk);
    if (length === 0) return Buffer.concat(chunks);
    total += length;
    keepWithin(limit, total, file);
    chunks.push(chunk.subarray(0, length));
  }
}

export function readBytes(file: string, limit: SizeLimit = "fileBytes"): Buffer {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, "r");
    return readAll(descriptor, file, limit);
  } catch (error) {
    return refuseFailure(file, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export async function readText(file: string, limit: SizeLimit = "fileBytes"): Promise<string> {
  return decodeText(readBytes(file, limit), file);
}

/** The path of a file in a book's folder. A book is data, so no path or link in it may lead outside. */
export function inFolder(folder: string, ...parts: string[]): string {
  const composed = join(folder, ...parts);
  // A folder that was copied from a Mac may have å as two characters in its files' names.
  const decomposed = (): string => join(folder, ...parts.map((part) => part.normalize("NFD")));
  const found = existsSync(composed) ? composed : [decomposed()].find((path) => path !== composed && existsSync(path));
  const file = found ?? composed;
  const way = found ? relative(realpathSync.native(folder), realpathSync.native(file)) : relative(folder, file);
  if (way.split(sep)[0] === ".." || isAbsolute(way)) {
    refuse(file, "The file lies outside the book's folder.", "Copy it into the folder instead of linking to it.");
  }
  const stats = found ? statSync(file) : undefined;
  if (stats && !stats.isFile() && !stats.isDirectory()) {
    refuse(file, "This is a pipe or a device, not a file.", "Put an ordinary file in its place.");
  }
  return file;
}

/** The names in a folder, sorted, without hidden files and the lock files of office programs. */
export function listFiles(folder: string): string[] {
  if (!existsSync(folder)) return [];
  try {
    return readdirSync(folder)
      .filter((name) => !/^(?:\.|~\$)/.test(name))
      .sort();
  } catch (error) {
    return refuseFailure(folder, error);
  }
}
