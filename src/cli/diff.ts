import { existsSync, realpathSync } from "node:fs";
import { extname } from "node:path";
import { type Command, Option } from "commander";
import { UsageError } from "../diagnostics.ts";
import type { LoadOptions } from "../diff/load.ts";
import { type Comparison, hasDifferences } from "../diff/model.ts";
import { writeWhole } from "../output.ts";
import { BOOK_HELP, readingOption } from "./options.ts";
import { EXIT, notify, progress, raiseExitStatus } from "./report.ts";

const FORMATS = ["text", "json", "csv", "html", "pdf"] as const;
type Format = (typeof FORMATS)[number];

interface Flags extends LoadOptions {
  format?: Format;
  out?: string;
}

function wantsColour(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== "0" : process.stdout.isTTY === true && TERM !== "dumb";
}

const WRITERS: Record<Format, (comparison: Comparison, flags: Flags) => Promise<string | Buffer>> = {
  text: async (comparison, { out }) =>
    `${(await import("../diff/formats/text.ts")).toText(comparison, !out && wantsColour())}\n`,
  json: async (comparison) => `${JSON.stringify((await import("../diff/report.ts")).reportOf(comparison), null, 2)}\n`,
  csv: async (comparison, { table }) =>
    (await import("../diff/formats/highlighter.ts")).toHighlighter(comparison, table),
  html: async (comparison) => (await import("../diff/formats/html.ts")).toHtml(comparison),
  pdf: async (comparison) => (await import("../diff/formats/pdf.ts")).toPdf(comparison),
};

function refuseToOverwrite(out: string, { a, b }: Comparison): void {
  if (!existsSync(out)) return;
  const inputs = [...a.tables, ...b.tables].map(({ place }) => realpathSync(place.file));
  if (inputs.includes(realpathSync(out)))
    throw new UsageError(`"${out}" is one of the tables that are compared.`, "Give --out another file.");
}

async function run(from: string, to: string, flags: Flags): Promise<void> {
  const { out } = flags;
  const format = flags.format ?? FORMATS.find((name) => extname(out ?? "").toLowerCase() === `.${name}`) ?? "text";
  if (format === "pdf" && !out && process.stdout.isTTY)
    throw new UsageError("A PDF cannot be shown in a terminal.", "Name a file with --out.");
  const [{ loadSides }, { compareSides }] = await Promise.all([
    import("../diff/load.ts"),
    import("../diff/compare.ts"),
  ]);
  progress(`Comparing ${from} with ${to}`);
  const comparison = compareSides(...(await loadSides(from, to, flags)));
  if (out) refuseToOverwrite(out, comparison);
  const result = await WRITERS[format](comparison, flags);
  progress();
  if (out) {
    writeWhole(out, result);
    notify(`${out}: ${hasDifferences(comparison) ? "the two differ" : "no differences"}`);
  } else {
    process.stdout.write(result);
  }
  if (hasDifferences(comparison)) raiseExitStatus(EXIT.open);
}

export function addDiff(program: Command): void {
  program
    .command("diff")
    .description("compare the tables of two books, two readings or two table files")
    .argument("<a>", `${BOOK_HELP}; or a TSV, CSV or xlsx file`)
    .argument("<b>", "the same, for the later side")
    .option("--table <topic>", "compare this topic only")
    .option("--key <columns...>", "the columns that tell rows apart (default: the topic's key, else the first column)")
    .addOption(readingOption())
    .addOption(new Option("--format <format>", "(default: by the ending of --out, else text)").choices(FORMATS))
    .option("--out <file>", "write to this file instead of standard output")
    .action(run);
}
