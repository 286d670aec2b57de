import { join } from "node:path";
import { attempt, type Diagnostic } from "../diagnostics.ts";
import { inFolder, listFiles } from "./files.ts";

// These files are optional, so one under a slightly wrong name would be passed over without a word.
const OPTIONAL_FILES = {
  ".": /^(corrections|style|trains)\.ya?ml(?:\.txt)?$/i,
  fonts: /^(fonts|symbols)\.ya?ml(?:\.txt)?$/i,
  tables: /^(.+)\.ya?ml(?:\.txt)?$/i,
};

export function misnamedFiles(folder: string): Diagnostic[] {
  return Object.entries(OPTIONAL_FILES).flatMap(([part, pattern]) =>
    // A folder that cannot be listed is reported where it is read.
    (attempt([], () => listFiles(inFolder(folder, part))) ?? []).flatMap((found) => {
      const stem = pattern.exec(found)?.[1];
      const expected = `${part === "tables" ? stem : stem?.toLowerCase()}.yaml`;
      if (!stem || found === expected) return [];
      const place = { file: join(folder, part, found), line: 1 };
      const message = "The file is not read under this name.";
      return [{ rule: "misnamed-file", place, message, found, expected, hint: `Rename it to ${expected}.` }];
    }),
  );
}
