import { spawnSync } from "node:child_process";
import { packageFile } from "../../src/package-files.ts";

export const CLI = packageFile("dist", "cli.cjs");

/** Runs the compiled command, which `npm test` brings up to date. */
export function run(args, { cwd = packageFile(), env = {} } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    cwd,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    env: { ...process.env, TIDTABELLSBOK_TRANSCRIPTIONS: "", ...env },
  });
  return { status, stdout, stderr };
}
