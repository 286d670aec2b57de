import "./ready.mjs";

await import("../dist/cli.cjs");
