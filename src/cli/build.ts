import { join } from "node:path";
import type { Command } from "commander";
import type { BuildOptions, BuildResult } from "../build.ts";
import { writeWhole } from "../output.ts";
import { resolveBooks } from "../source/books.ts";
import { BOOK_HELP, readingOption, transcriptionsOption } from "./options.ts";
import { EXIT, notify, plural, print, progress, raiseExitStatus, report, reportFailure } from "./report.ts";

interface Flags extends BuildOptions {
  out: string;
  transcriptions?: string;
}

function deliver({ id, reading, wording, findings, output }: BuildResult, out: string): void {
  report(findings);
  if (!output) {
    notify(`${id}: ${plural(findings.length, "open finding")}; nothing was written. --draft builds despite them.`);
    raiseExitStatus(EXIT.open);
    return;
  }
  const file = join(out, output.fileName);
  writeWhole(file, output.pdf);
  print(
    `${file}: ${plural(output.pages, "page")}, ${reading} reading${wording === "own" ? "" : `, ${wording} wording`}`,
  );
}

async function run(books: string[], flags: Flags): Promise<void> {
  const references = resolveBooks(books);
  const [{ buildEdition }, { loadFolder }, { readTranscriptions }] = await Promise.all([
    import("../build.ts"),
    import("../source/load.ts"),
    import("../source/transcriptions.ts"),
  ]);
  const transcriptions = await readTranscriptions(flags.transcriptions);
  for (const { folder, reading = flags.reading } of references) {
    progress(`Setting ${folder}`);
    await loadFolder(folder, transcriptions)
      .then(async (edition) => deliver(await buildEdition(edition, { ...flags, reading }), flags.out))
      .catch(reportFailure);
  }
}

export function addBuild(program: Command): void {
  program
    .command("build")
    .description("check books and set them as PDF")
    .argument("[books...]", `${BOOK_HELP} (default: every bundled book)`)
    .option("--out <dir>", "the folder to write to", join("dist", "books"))
    .addOption(readingOption())
    .addOption(transcriptionsOption())
    .option("--draft", "build despite open findings, and mark them on the page")
    .action(run);
}
