import { type Diagnostic, InputError } from "../diagnostics.ts";
import type { Template } from "../edition/model.ts";
import { lineRange } from "../edition/schema/passage.ts";
import { checksumOf } from "../transcription/checksum.ts";
import { inFolder, listFiles, readText } from "./files.ts";
import { readTranscription } from "./transcriptions.ts";

// The files are edited as text, so that their layout and comments stay.
const PASSAGES = [
  {
    folder: "sections",
    extension: ".md",
    pattern: /(\{\{#passage\s+"([\d-]+)")(?:\s+"[\da-f]*")?/g,
    write: (sum: string) => ` "${sum}"`,
  },
  {
    folder: "tables",
    extension: ".yaml",
    pattern: /(\{ ?row: .*?, lines: "?([\d-]+)"?)(?:, checksum: "?[\da-f]*"?)?/g,
    write: (sum: string) => `, checksum: ${sum}`,
  },
];

/** The files of a book whose passages need new checksums, with their new text. */
export async function stampedFiles(folder: string, transcriptionFile: string): Promise<Template[]> {
  const { hashes, lines } = await readTranscription(transcriptionFile);
  const changed: Template[] = [];
  const problems: Diagnostic[] = [];
  for (const { folder: part, extension, pattern, write } of PASSAGES) {
    for (const name of listFiles(inFolder(folder, part)).filter((file) => file.endsWith(extension))) {
      const file = inFolder(folder, part, name);
      const before = await readText(file);
      const text = before.replace(pattern, (whole, opening: string, range: string, offset: number) => {
        const parsed = lineRange.safeParse(range).data;
        const sum = parsed && checksumOf(hashes, parsed);
        if (sum) return opening + write(sum);
        const place = { file, line: before.slice(0, offset).split("\n").length };
        problems.push({
          rule: "passage",
          place,
          message: "The transcription has no such lines.",
          found: range,
          expected: `lines from 1 to ${lines.length}`,
          hint: "Mend the range.",
        });
        return whole;
      });
      if (text !== before) changed.push({ file, text });
    }
  }
  if (problems.length > 0) throw new InputError(problems);
  return changed;
}
