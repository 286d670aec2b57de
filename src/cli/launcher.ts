#!/usr/bin/env node
// Starts the bundled program. V8 ignores bytecode from another version of itself, and compiles the source instead.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";

const program = new URL("program.js", import.meta.url);
const script = new Script(readFileSync(program, "utf8"), {
  filename: fileURLToPath(program),
  cachedData: readFileSync(new URL("program.bytecode", program)),
});
script.runInThisContext()(createRequire(program), (name: string) => import(name), program.href);
