import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { UsageError } from "./diagnostics.ts";

/** Writes under a temporary name and renames, so that a failure leaves the earlier file whole. */
export function writeWhole(file: string, data: string | Uint8Array): void {
  const temporary = join(dirname(file), `.${basename(file)}.${process.pid}.tmp`);
  let isOpen = false;
  try {
    mkdirSync(dirname(file), { recursive: true });
    isOpen = true;
    writeFileSync(temporary, data);
    renameSync(temporary, file);
  } catch (error) {
    if (isOpen) rmSync(temporary, { force: true });
    const { code } = error as NodeJS.ErrnoException;
    throw new UsageError(
      `"${file}" cannot be written (${code}).`,
      "Check that the folder can be written to and that no program holds the file open.",
    );
  }
}
