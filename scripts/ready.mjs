// Installs and compiles when needed, so that every npm script works alone in a fresh clone.
import { spawnSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));

/** @type {(path: string) => number} */
const changedAt = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** @type {(folder: string) => number} */
const newestIn = (folder) =>
  Math.max(...readdirSync(join(root, folder), { recursive: true }).map((file) => changedAt(join(folder, `${file}`))));

/** @type {(command: string) => void} */
function run(command) {
  // Standard output is kept for the results of the command that follows.
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(2);
}

const installedAt = () => changedAt("node_modules/.package-lock.json");
if (installedAt() < changedAt("package-lock.json")) run("npm ci --include=dev --ignore-scripts --no-audit --no-fund");
if (changedAt("dist/cli.cjs") < Math.max(newestIn("src"), newestIn("scripts"), installedAt())) {
  run("node scripts/compile.mjs");
}
