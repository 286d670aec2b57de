import type { Command } from "commander";
import { writeWhole } from "../output.ts";
import { resolveBook } from "../source/books.ts";
import { BOOK_HELP } from "./options.ts";
import { plural, print } from "./report.ts";

export function addStamp(program: Command): void {
  program
    .command("stamp")
    .description("write the checksums of a book's passages from its transcription")
    .argument("<book>", BOOK_HELP)
    .argument("<transcription>", "the file whose lines the passages name")
    .action(async (book: string, transcription: string) => {
      const { stampedFiles } = await import("../source/stamp.ts");
      const files = await stampedFiles(resolveBook(book).folder, transcription);
      for (const { file, text } of files) writeWhole(file, text);
      print(`${plural(files.length, "file")} changed`);
    });
}
