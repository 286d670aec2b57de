import { type Command, InvalidArgumentError } from "commander";
import type { Reading } from "../edition/model.ts";
import type { Snapshot } from "../preview/snapshot.ts";
import { resolveBook } from "../source/books.ts";
import { BOOK_HELP, readingOption, transcriptionsOption } from "./options.ts";
import { notify, plural, print, report } from "./report.ts";

interface Flags {
  port?: number;
  reading?: Reading;
  transcriptions?: string;
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError("A port is a whole number from 0 to 65535.");
}

function summary({ drawing, isBroken, diagnostics: { length } }: Snapshot): string {
  if (isBroken) return `${plural(length, "error")}${drawing ? "; the last good build is shown" : ""}`;
  return `${plural(drawing?.pages.length ?? 0, "page")}, ${plural(length, "open finding")}`;
}

async function run(book: string, flags: Flags): Promise<void> {
  const { folder, reading = flags.reading } = resolveBook(book);
  const [{ startPreview }, { readTranscriptions }] = await Promise.all([
    import("../preview/preview.ts"),
    import("../source/transcriptions.ts"),
  ]);
  const transcriptions = await readTranscriptions(flags.transcriptions);
  const { url } = await startPreview({ folder, reading, transcriptions }, flags.port, (snapshot) => {
    report(snapshot.diagnostics);
    notify(`${folder}: ${summary(snapshot)}`);
  });
  print(url);
  notify("Open the address in a browser. The pages follow each save. Stop with Ctrl+C.");
}

export function addPreview(program: Command): void {
  program
    .command("preview")
    .description("show a book's pages in the browser, and set them again on every save")
    .argument("<book>", BOOK_HELP)
    .option("--port <port>", "the port on 127.0.0.1 (default: 4919, or a free one if that is taken)", parsePort)
    .addOption(readingOption())
    .addOption(transcriptionsOption())
    .action(run);
}
