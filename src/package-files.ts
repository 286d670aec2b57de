import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

function findRoot(folder: string): string {
  return existsSync(join(folder, "package.json")) || dirname(folder) === folder ? folder : findRoot(dirname(folder));
}

// Searched for, because this code runs from src/ in tests and from dist/ when installed.
const root = findRoot(dirname(fileURLToPath(import.meta.url)));

/** The path of a file that ships with the package: sources, templates and fonts. */
export function packageFile(...parts: string[]): string {
  return join(root, ...parts);
}
