import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { packageFile } from "../package-files.ts";
import { addBrake } from "./brake.ts";
import { addBuild } from "./build.ts";
import { addCheck } from "./check.ts";
import { addDiff } from "./diff.ts";
import { addExport } from "./export.ts";
import { addImport } from "./import.ts";
import { addInit } from "./init.ts";
import { addPreview } from "./preview.ts";
import { EXIT, raiseExitStatus, reportFailure } from "./report.ts";
import { addStamp } from "./stamp.ts";

const { version, description } = JSON.parse(readFileSync(packageFile("package.json"), "utf8")) as Record<
  string,
  string
>;

const program = new Command("tidtabellsbok")
  .description(`${description}.`)
  .version(version ?? "")
  .exitOverride()
  .showHelpAfterError("Run it with --help for the usage.")
  .addHelpText(
    "afterAll",
    "\nExit status: 0 done; 1 open findings or differences; 2 wrong usage or input that cannot be read.",
  );

// Each command loads its machinery only when it runs.
for (const add of [addBuild, addCheck, addDiff, addBrake, addImport, addInit, addExport, addPreview, addStamp])
  add(program);

// A reader such as head may stop listening.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

program.parseAsync().catch((error: unknown) => {
  if (!(error instanceof CommanderError)) reportFailure(error);
  else if (error.exitCode !== 0) raiseExitStatus(EXIT.badInput);
});
