import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { parentPort, Worker, workerData } from "node:worker_threads";
import { InputError, UsageError } from "../diagnostics.ts";
import { packageFile } from "../package-files.ts";
import type { BookReference } from "../source/books.ts";
import type { BuildFlags } from "./build.ts";
import type { Outcome } from "./set-book.ts";

export interface Queue {
  jobs: (BookReference & { index: number })[];
  /** How many jobs have been taken, shared between the threads. */
  taken: Int32Array;
  flags: BuildFlags;
}

/** The size of book.yaml is a fair guess at a book's, and costs one look. */
function weight({ folder }: BookReference): number {
  return statSync(join(folder, "book.yaml"), { throwIfNoEntry: false })?.size ?? 0;
}

/** Sets books, the largest first. Several are shared with one more thread; a third would cost more memory than it gains time. */
export async function setAll(
  books: BookReference[],
  flags: BuildFlags,
  onStart: (index: number) => void,
): Promise<Outcome[]> {
  const jobs = books.map((book, index) => ({ ...book, index })).sort((a, b) => weight(b) - weight(a));
  const queue: Queue = { jobs, taken: new Int32Array(new SharedArrayBuffer(4)), flags };
  const outcomes: Outcome[] = [];
  // A small young generation keeps the two threads' memory down, at no cost in time.
  const worker =
    books.length > 1 && availableParallelism() > 1
      ? new Worker(packageFile("dist", "cli.cjs"), {
          workerData: queue,
          resourceLimits: { maxYoungGenerationSizeMb: 24 },
        })
      : undefined;
  try {
    const { setBooks } = await import("./set-book.ts");
    await new Promise((resolve, reject) => {
      let left = books.length;
      const onDone = (index: number, outcome: Outcome): void => {
        outcomes[index] = outcome;
        if (--left === 0) resolve(undefined);
      };
      worker?.on("message", ({ index, outcome }) => onDone(index, outcome)).on("error", reject);
      setBooks(queue, onStart, onDone).catch(reject);
    });
  } finally {
    worker?.terminate();
  }
  return outcomes;
}

/** The other thread's part. */
export async function helpWithQueue(): Promise<void> {
  const { setBooks } = await import("./set-book.ts");
  await setBooks(
    workerData as Queue,
    () => undefined,
    (index, outcome) => parentPort?.postMessage({ index, outcome }),
  ).catch((error: unknown) => {
    // The main thread meets the same fault, and reports it.
    if (!(error instanceof UsageError || error instanceof InputError)) throw error;
  });
}
