// Node 20 cannot run TypeScript, so a script is bundled first. It lands in dist/ to find the package's files.
import "./ready.mjs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";

const { build } = await import("esbuild");
const [script = ""] = process.argv.splice(2, 1);
const output = new URL(`../dist/scripts/${basename(script, ".ts")}.js`, import.meta.url);
await build({
  entryPoints: [script],
  outfile: fileURLToPath(output),
  bundle: true,
  format: "esm",
  platform: "node",
  packages: "external",
  logLevel: "warning",
});
await import(output.href);
