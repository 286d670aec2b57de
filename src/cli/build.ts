import { join } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { BuildOptions } from "../build.ts";
import { BOOK_HELP, readingOption, transcriptionsOption } from "./options.ts";

export interface BuildFlags extends BuildOptions {
  out: string;
  transcriptions?: string;
  watch?: boolean;
}

function parseMargins(text: string): BuildOptions["margins"] {
  const values = text.split(",").map((part) => (/^\s*\d+(?:\.\d+)?\s*$/.test(part) ? Number(part) : Number.NaN));
  const [top = 0, outer = top, bottom = top, inner = outer] = values;
  if (values.length > 4 || values.some(Number.isNaN))
    throw new InvalidArgumentError("Write 12, or top,outer,bottom,inner such as 17,12,13,14.");
  return { top, outer, bottom, inner };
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
    .option("--mark-changes", "put a bar in the margin beside each correction")
    .option("--changed-pages", "write only the leaves that differ from the printed reading")
    .option("--pages <pages>", "write only these pages, by their printed numbers: 4,15-19")
    .option("--page-size <size>", "A4, A5, A6, B5, B6 or WIDTHxHEIGHT in mm; the type is scaled with it")
    .option("--margins <mm>", "one figure, or top,outer,bottom,inner", parseMargins)
    .option("--booklet", "impose the pages two up in folding order")
    .addOption(new Option("--sheet <size>", "the booklet's paper (default: A4)").choices(["A4", "A3"]))
    .option("--signature <pages>", "pages in each sewn gathering, a multiple of 4", Number)
    .option("--crop-marks", "add marks for trimming and folding the booklet")
    .option("--watch", "build again whenever a source is saved")
    .action(async (books: string[], flags: BuildFlags) => (await import("./build-books.ts")).buildBooks(books, flags));
}
