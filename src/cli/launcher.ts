#!/usr/bin/env node
// Starts the bundled program. V8 ignores bytecode from another version of itself, and compiles the source instead.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { isMainThread } from "node:worker_threads";

const program = join(__dirname, "program.js");
const bytecode = join(__dirname, "program.bytecode");

// Most runs are over before V8's optimising compiler has paid for itself, and its helper threads for garbage
// only get in the way of ours.
const isShort = !["diff", "preview"].includes(process.argv[2] ?? "") && !process.argv.includes("--watch");
for (const flag of isMainThread && isShort ? ["--no-opt", "--no-parallel-scavenge"] : []) setFlagsFromString(flag);

// The bytecode is made by a build, and V8 accepts it only under the same flags.
const cachedData = isShort && existsSync(bytecode) ? readFileSync(bytecode) : undefined;

export const script: Script = new Script(readFileSync(program, "latin1"), { filename: program, cachedData });
script.runInThisContext()(require, (name: string) => import(name), pathToFileURL(program).href);
