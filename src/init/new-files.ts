import { lstatSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { UsageError } from "../diagnostics.ts";

/** By each file's path within its folder, with / between the parts. */
export type Files = Record<string, string | Uint8Array>;

function exists(path: string): boolean {
  try {
    return Boolean(lstatSync(path));
  } catch {
    return false;
  }
}

/** Writes all the files or none of them, and never over one that exists. */
export function writeNewFiles(folder: string, files: Files): void {
  // book.yaml comes last: until it is there, not even a power cut leaves something that passes for a book.
  const names = Object.keys(files).sort((a, b) => Number(a === "book.yaml") - Number(b === "book.yaml"));
  const taken = names.map((name) => join(folder, name)).filter(exists);
  if (taken.length > 0) {
    const others = taken.length > 1 ? `, as do ${taken.length - 1} more of the files to be written` : "";
    throw new UsageError(`"${taken.at(-1)}" already exists${others}.`, "Nothing was written. Name a new folder.");
  }
  const made: string[] = [];
  try {
    for (const name of names) {
      const file = join(folder, name);
      const firstMade = mkdirSync(dirname(file), { recursive: true });
      if (firstMade) made.push(firstMade);
      made.push(file);
      writeFileSync(file, files[name] ?? "", { flag: "wx" });
    }
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    // A file that could not be opened is not ours to remove.
    if (syscall === "open") made.pop();
    for (const path of made) rmSync(path, { recursive: true, force: true });
    throw new UsageError(
      `"${folder}" cannot be written (${code}).`,
      "Nothing was written. Name a folder that can be written to.",
    );
  }
}
