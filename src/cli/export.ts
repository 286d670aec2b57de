import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { type Command, Option } from "commander";
import { UsageError } from "../diagnostics.ts";
import type { Reading } from "../edition/model.ts";
import type { ExportOptions } from "../export/export.ts";
import { writeWhole } from "../output.ts";
import { resolveBook } from "../source/books.ts";
import { BOOK_HELP, readingOption } from "./options.ts";
import { plural, print } from "./report.ts";

interface Flags extends ExportOptions {
  out: string;
  reading?: Reading;
}

async function run(book: string, flags: Flags): Promise<void> {
  const { folder, reading = flags.reading ?? "printed" } = resolveBook(book);
  if (flags.excel && flags.format !== "csv") throw new UsageError("--excel is a form of CSV.", "Leave out --format.");
  const sources = join(folder, "tables");
  if (existsSync(flags.out) && existsSync(sources) && realpathSync(flags.out) === realpathSync(sources)) {
    throw new UsageError(`"${flags.out}" holds the book's own tables.`, "Choose another folder for --out.");
  }
  const [{ exportTables }, { inReading }, { loadFolder }] = await Promise.all([
    import("../export/export.ts"),
    import("../edition/reading.ts"),
    import("../source/load.ts"),
  ]);
  const edition = inReading(await loadFolder(folder), reading);
  if (edition.tables.length === 0) {
    throw new UsageError(
      `"${book}" has no tables to export.`,
      "Only the files in a book's tables folder are exported.",
    );
  }
  for (const { name, text } of exportTables(edition, flags)) writeWhole(join(flags.out, name), text);
  print(
    `${flags.out}: ${plural(edition.tables.length, "table")} as ${flags.format?.toUpperCase()}, ${reading} reading`,
  );
}

export function addExport(program: Command): void {
  program
    .command("export")
    .description("write a book's tables as CSV with a datapackage.json, or as JSON")
    .argument("<book>", BOOK_HELP)
    .requiredOption("--out <dir>", "the folder to write to")
    .addOption(new Option("--format <format>", "the kind of files").choices(["csv", "json"]).default("csv"))
    .option("--excel", "CSV with semicolons and a byte-order mark, as a Swedish Excel expects")
    .addOption(readingOption())
    .action(run);
}
