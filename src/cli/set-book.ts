import { type BuildResult, buildEdition } from "../build.ts";
import { type Diagnostic, InputError, UsageError } from "../diagnostics.ts";
import { loadFolder } from "../source/load.ts";
import { readTranscriptions } from "../source/transcriptions.ts";
import type { Queue } from "./build-queue.ts";

/** Plain data, so that it can cross from one thread to another. */
export type Outcome = { result: BuildResult } | { diagnostics: Diagnostic[] } | { message: string; hint?: string };

function failure(error: unknown): Outcome {
  if (error instanceof InputError) return { diagnostics: error.diagnostics };
  if (error instanceof UsageError) return { message: error.message, hint: error.hint };
  throw error;
}

/** Sets one book after another from the queue, until it is empty. */
export async function setBooks(
  { jobs, taken, flags }: Queue,
  onStart: (index: number) => void,
  onDone: (index: number, outcome: Outcome) => void,
): Promise<void> {
  const transcriptions = await readTranscriptions(flags.transcriptions);
  for (let job = jobs[Atomics.add(taken, 0, 1)]; job; job = jobs[Atomics.add(taken, 0, 1)]) {
    const { index, folder, reading = flags.reading } = job;
    onStart(index);
    const outcome = await loadFolder(folder, transcriptions)
      .then((edition) => buildEdition(edition, { ...flags, reading }))
      .then((result) => ({ result }), failure);
    onDone(index, outcome);
  }
}
