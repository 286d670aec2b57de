import { Option } from "commander";
import { READINGS } from "../edition/model.ts";

export const BOOK_HELP = "a bundled id or a folder; BOOK@corrected picks a reading";

export function readingOption(): Option {
  return new Option("--reading <reading>", "which corrections to apply (default: printed)").choices(READINGS);
}

export function transcriptionsOption(): Option {
  return new Option(
    "--transcriptions <dir>",
    "where the books' own wording is (default: $TIDTABELLSBOK_TRANSCRIPTIONS, else ./transcriptions)",
  );
}
