import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError, UsageError } from "../diagnostics.ts";
import type { Passage, Transcription } from "../edition/model.ts";
import { checksumAt, type LineHashes, lineHashes } from "../transcription/checksum.ts";
import { listFiles, readText } from "./files.ts";

export interface TranscriptionFile {
  file: string;
  lines: string[];
  hashes: LineHashes;
}

export const TRANSCRIPTIONS_VARIABLE = "TIDTABELLSBOK_TRANSCRIPTIONS";

export async function readTranscription(file: string): Promise<TranscriptionFile> {
  const lines = (await readText(file)).split("\n");
  return { file, lines, hashes: lineHashes(lines) };
}

/** Every text file in the given folder, else in the one that the environment names, else in ./transcriptions. */
export async function readTranscriptions(given?: string): Promise<TranscriptionFile[]> {
  const named = given ?? (process.env[TRANSCRIPTIONS_VARIABLE] || undefined);
  if (named !== undefined && !existsSync(named)) {
    throw new UsageError(
      `The transcriptions folder "${named}" does not exist.`,
      `Check --transcriptions and $${TRANSCRIPTIONS_VARIABLE}.`,
    );
  }
  const path = named ?? "transcriptions";
  const isFile = (file: string): boolean => statSync(file, { throwIfNoEntry: false })?.isFile() ?? false;
  const paths = isFile(path) ? [path] : listFiles(path).map((name) => join(path, name));
  const files: TranscriptionFile[] = [];
  for (const file of paths.filter(isFile)) {
    // Scans and other files that are not text may lie in the same folder.
    const read = await readTranscription(file).catch((error) => {
      if (!(error instanceof InputError) || file === path) throw error;
    });
    if (read) files.push(read);
  }
  return files;
}

/** The index where a passage starts: where the book says, or wherever added or removed lines have moved it. */
function locate({ lines, checksum }: Passage, { hashes }: TranscriptionFile, search: boolean): number | undefined {
  const length = lines.last - lines.first + 1;
  const wanted = Number.parseInt(checksum ?? "", 16);
  const reach = search ? Math.max(lines.first, hashes.lines.length) : 0;
  for (let distance = 0; distance <= reach; distance++) {
    if (checksumAt(hashes, lines.first - 1 + distance, length) === wanted) return lines.first - 1 + distance;
    if (checksumAt(hashes, lines.first - 1 - distance, length) === wanted) return lines.first - 1 - distance;
  }
  return undefined;
}

/** The file that holds most of a book's passages. Books share sentences, so it must hold more than half. */
export function findTranscription(passages: Passage[], files: TranscriptionFile[]): Transcription | undefined {
  const best = (search: boolean): TranscriptionFile | undefined =>
    files
      .map((file) => ({ file, held: passages.filter((passage) => locate(passage, file, search) !== undefined).length }))
      .filter(({ held }) => held > passages.length / 2)
      .sort((a, b) => b.held - a.held)[0]?.file;
  const isWhole = (file: TranscriptionFile): boolean =>
    passages.every((passage) => locate(passage, file, false) !== undefined);
  const source = passages.length > 0 && (files.find(isWhole) ?? best(false) ?? best(true));
  if (!source) return undefined;

  const transcription: Transcription = { file: source.file, lines: {}, mismatched: [] };
  for (const passage of passages) {
    const start = locate(passage, source, true);
    if (start === undefined) {
      transcription.mismatched.push(passage);
      continue;
    }
    for (let line = passage.lines.first, index = start; line <= passage.lines.last; line++, index++) {
      transcription.lines[line] = { text: source.lines[index] ?? "", place: { file: source.file, line: index + 1 } };
    }
  }
  return transcription;
}
