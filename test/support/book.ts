import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { InputError } from "../../src/diagnostics.ts";
import { packageFile } from "../../src/package-files.ts";
import { loadFolder } from "../../src/source/load.ts";

/** An empty folder that is removed when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "tidtabellsbok-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries<string | Buffer>(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Rows with their cells parted by "|", as TSV. */
export const tsv = (...rows) => `${rows.map((row) => row.replaceAll("|", "\t")).join("\n")}\n`;

/** A book with one section, "text", and whatever files are given. */
export function bookFolder(files = {}) {
  return writeFiles(join(scratchFolder(), "prov"), {
    "book.yaml": "format: 1\ntitle: Prov\nstyle: 1931-1940\nsections:\n  - { id: text, title: Text }\n",
    "sections/text.md": "Provtext.\n",
    ...files,
  });
}

export const loadBook = (files = {}) => loadFolder(bookFolder(files));

export function copyOfBundled(id) {
  const folder = join(scratchFolder(), id);
  cpSync(packageFile("sources", id), folder, { recursive: true });
  return folder;
}

export function editFile(file, edit) {
  writeFileSync(file, edit(readFileSync(file, "utf8")));
}

/** The diagnostics of a step that must refuse its input. */
export async function refusal(step) {
  try {
    await step();
  } catch (error) {
    if (error instanceof InputError) return error.diagnostics;
    throw error;
  }
  throw new Error("The input was accepted.");
}
