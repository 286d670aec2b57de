import type { Command } from "commander";
import type { BookReport } from "../check/check.ts";
import type { Finding, Rule } from "../check/finding.ts";
import { formatPlace } from "../diagnostics.ts";
import type { Edition, Reading } from "../edition/model.ts";
import { resolveBooks } from "../source/books.ts";
import { BOOK_HELP, transcriptionsOption } from "./options.ts";
import { EXIT, plural, print, progress, raiseExitStatus, report, reportFailure } from "./report.ts";

interface Flags {
  transcriptions?: string;
  words?: boolean;
  all?: boolean;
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

function settledLine({ place, message, rule, settled, why }: Finding): string {
  return `${formatPlace(place)}: ${message} [${rule}; ${settled}]${why && why !== message ? ` ${why}` : ""}`;
}

/** With a reading named, only the faults that it holds. What is open stops every reading, and always counts. */
function heldBy(book: BookReport, reading: Reading | undefined): BookReport {
  const holds = ({ open, readings }: Finding): boolean => open || !reading || !!readings?.includes(reading);
  return { ...book, findings: book.findings.filter(holds) };
}

/** Words are compared with the other books of this run, and with the bundled ones. */
async function loadWordRules(
  editions: Edition[],
  load: (folder: string) => Promise<Edition | undefined>,
): Promise<(edition: Edition) => Rule> {
  progress("Loading the dictionary");
  const { wordRules } = await import("../check/words/word-rule.ts");
  const unread = resolveBooks([]).filter(({ folder }) => !editions.some((edition) => edition.folder === folder));
  const bundled = await Promise.all(unread.map(({ folder }) => load(folder)));
  return wordRules([...bundled.flatMap((edition) => edition ?? []), ...editions]);
}

async function run(books: string[], flags: Flags): Promise<void> {
  const references = resolveBooks(books);
  const [{ checkEdition }, { loadFolder }, { readTranscriptions }] = await Promise.all([
    import("../check/check.ts"),
    import("../source/load.ts"),
    import("../source/transcriptions.ts"),
  ]);
  const transcriptions = await readTranscriptions(flags.transcriptions);
  const load = (folder: string): Promise<Edition | undefined> =>
    loadFolder(folder, transcriptions).catch(reportFailure);
  const loaded: { edition: Edition; reading?: Reading }[] = [];
  for (const { folder, reading } of references) {
    progress(`Reading ${folder}`);
    const edition = await load(folder);
    if (edition) loaded.push({ edition, reading });
  }
  const editions = loaded.map(({ edition }) => edition);
  const wordRule = flags.words && editions.length > 0 ? await loadWordRules(editions, load) : undefined;

  const reports = loaded.map(({ edition, reading }) => {
    progress(`Checking ${edition.folder}`);
    const book = heldBy(checkEdition(edition, wordRule && [wordRule(edition)]), reading);
    const open = book.findings.filter((finding) => finding.open);
    if (open.length > 0) raiseExitStatus(EXIT.open);
    if (flags.json) return book;
    if (flags.all || reading) for (const finding of book.findings) if (!finding.open) print(settledLine(finding));
    report(open);
    print(summary(book));
    return book;
  });
  if (flags.json) print(JSON.stringify({ books: reports.map(asJson) }, null, 2));
}

export function addCheck(program: Command): void {
  program
    .command("check")
    .description("check books' figures against the formula and against each other")
    .argument("[books...]", `${BOOK_HELP} and lists its faults (default: every bundled book)`)
    .addOption(transcriptionsOption())
    .option("--words", "look for misread words too")
    .option("--all", "list the settled findings too")
    .option("--json", "print every finding, settled ones too, as JSON")
    .action(run);
}
