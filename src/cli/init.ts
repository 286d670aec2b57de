import type { Command } from "commander";
import { UsageError } from "../diagnostics.ts";
import { resolveBook } from "../source/books.ts";
import { notify, plural, print } from "./report.ts";

async function run(folder: string, { from }: { from?: string }): Promise<void> {
  const source = from === undefined ? undefined : resolveBook(from);
  if (source?.reading) {
    const hint = `Leave out @${source.reading}. The copy keeps corrections.yaml, and so has all three readings.`;
    throw new UsageError("A new edition starts from a book's sources, not from one reading.", hint);
  }
  const { initBook } = await import("../init/init.ts");
  const count = await initBook(folder, source?.folder);
  print(`${folder}: ${plural(count, "file")}${from === undefined ? "" : `, from ${from}`}`);
  notify(`Edit its book.yaml, and set it with: tidtabellsbok build ${folder}`);
}

export function addInit(program: Command): void {
  program
    .command("init")
    .description("write a small book to start from, or a new edition of another")
    .argument("<dir>", "the new book's folder; no file in it is overwritten")
    .option("--from <book>", "a bundled id or a folder to copy")
    .action(run);
}
