import type { Command } from "commander";
import type { BookReport } from "../check/check.ts";
import { resolveBooks } from "../source/books.ts";
import { BOOK_HELP, transcriptionsOption } from "./options.ts";
import { EXIT, plural, print, progress, raiseExitStatus, report, reportFailure } from "./report.ts";

interface Flags {
  transcriptions?: string;
  json?: boolean;
}

function asJson({ id, grid, findings }: BookReport): object {
  return { id, grid, findings: findings.map(({ rule, place, ...rest }) => ({ rule, ...place, ...rest })) };
}

function summary({ id, grid, findings }: BookReport): string {
  const open = findings.filter((finding) => finding.open).length;
  const cells =
    grid.cells > 0
      ? `${plural(grid.cells, "grid cell")}, ${plural(grid.deviations.length, "deviation")} from the formula; `
      : "";
  return `${id}: ${cells}${plural(open, "open finding")}, ${findings.length - open} settled`;
}

async function run(books: string[], flags: Flags): Promise<void> {
  const references = resolveBooks(books);
  const [{ checkEdition }, { loadFolder }, { readTranscriptions }] = await Promise.all([
    import("../check/check.ts"),
    import("../source/load.ts"),
    import("../source/transcriptions.ts"),
  ]);
  const transcriptions = await readTranscriptions(flags.transcriptions);
  const reports: BookReport[] = [];
  for (const { folder } of references) {
    progress(`Checking ${folder}`);
    const book = await loadFolder(folder, transcriptions).then(checkEdition).catch(reportFailure);
    if (!book) continue;
    reports.push(book);
    const open = book.findings.filter((finding) => finding.open);
    if (open.length > 0) raiseExitStatus(EXIT.open);
    if (flags.json) continue;
    report(open);
    print(summary(book));
  }
  if (flags.json) print(JSON.stringify({ books: reports.map(asJson) }, null, 2));
}

export function addCheck(program: Command): void {
  program
    .command("check")
    .description("check books' figures against the formula and against each other")
    .argument("[books...]", `${BOOK_HELP} (default: every bundled book)`)
    .addOption(transcriptionsOption())
    .option("--json", "print every finding, settled ones too, as JSON")
    .action(run);
}
