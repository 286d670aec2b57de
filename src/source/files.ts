import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import { InputError } from "../diagnostics.ts";
import { decodeText } from "./decode.ts";

function refuse(file: string, message: string, hint: string): never {
  throw new InputError([{ rule: "unreadable-file", place: { file, line: 1 }, message, hint }]);
}

export function readBytes(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return refuse(
      file,
      code === "ENOENT" ? "The file does not exist." : `The file cannot be read (${code}).`,
      "Check its name and permissions.",
    );
  }
}

export function readText(file: string): Promise<string> {
  return decodeText(readBytes(file), file);
}

/** The path of a file in a book's folder. A book is data, so no path or link in it may lead outside. */
export function inFolder(folder: string, ...parts: string[]): string {
  const file = join(folder, ...parts);
  const way = existsSync(file) ? relative(realpathSync(folder), realpathSync(file)) : relative(folder, file);
  if (way.split(sep)[0] === ".." || isAbsolute(way)) {
    refuse(file, "The file lies outside the book's folder.", "Copy it into the folder instead of linking to it.");
  }
  return file;
}

/** The names in a folder, sorted, without hidden files and the lock files of office programs. */
export function listFiles(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder)
    .filter((name) => !/^(?:\.|~\$)/.test(name))
    .sort();
}
