import { lookUp } from "./brake/look-up.ts";
import { brakeTables } from "./brake/tables.ts";
import { type BuildOptions, type BuildResult, buildEdition } from "./build.ts";
import { type BookReport, checkEdition } from "./check/check.ts";
import { type Place, UsageError } from "./diagnostics.ts";
import { type DiffOptions, diffEditions } from "./diff/compare.ts";
import type { DiffReport } from "./diff/report.ts";
import { type Edition, READINGS, type Reading } from "./edition/model.ts";
import { inReading } from "./edition/reading.ts";
import { resolveBook } from "./source/books.ts";
import { loadFolder } from "./source/load.ts";
import { readTranscriptions } from "./source/transcriptions.ts";

export type { Finding } from "./check/finding.ts";
export { type Diagnostic, formatDiagnostic, InputError, type Place, UsageError } from "./diagnostics.ts";
export { bundledBooks } from "./source/books.ts";
export type { BookReport, BuildOptions, BuildResult, DiffOptions, DiffReport, Reading };

/** A book that `load` has read and validated. */
export interface Book {
  readonly id: string;
  readonly title: string;
  readonly folder: string;
  readonly reading: Reading;
}

export interface LoadOptions {
  reading?: Reading;
  /** The folder of transcriptions; else $TIDTABELLSBOK_TRANSCRIPTIONS, else ./transcriptions. */
  transcriptions?: string;
}

export interface BrakeFigures {
  ratio?: number;
  weight?: number;
  force?: number;
  loadAxles?: number;
  brakeAxles?: number;
  gradient?: number;
  speed?: number;
}

export interface BrakeResult extends BrakeFigures {
  steps: { text: string; place: Place }[];
}

// The model stays out of the public face, so that it can change.
const editions = new WeakMap<Book, Edition>();

function editionOf(book: Book): Edition {
  const edition = editions.get(book);
  if (!edition) throw new UsageError("This is not a book that load() returned.", "Pass the result of await load(…).");
  return edition;
}

/** Reads a bundled id or a folder, with an optional @reading. Throws an InputError with every fault in its files. */
export async function load(name: string, options: LoadOptions = {}): Promise<Book> {
  const { folder, reading = options.reading ?? "printed" } = resolveBook(name);
  if (!READINGS.includes(reading))
    throw new UsageError(`"${reading}" is no reading.`, `The readings are ${READINGS.join(", ")}.`);
  const edition = await loadFolder(folder, await readTranscriptions(options.transcriptions));
  const book = { id: edition.id, title: edition.book.title, folder, reading };
  editions.set(book, edition);
  return book;
}

/** Every finding, open or settled, and the grid compared with the formula. */
export function check(book: Book): BookReport {
  return checkEdition(editionOf(book));
}

export function diff(a: Book, b: Book, options: DiffOptions = {}): DiffReport {
  return diffEditions(inReading(editionOf(a), a.reading), inReading(editionOf(b), b.reading), options);
}

/** The figures given and found in the book's own brake tables. Throws a UsageError outside them. */
export function brake(
  book: Book,
  { loadAxles, brakeAxles, rising, ...rest }: BrakeFigures & { rising?: boolean },
): BrakeResult {
  const tables = brakeTables(inReading(editionOf(book), book.reading));
  const { figures, steps } = lookUp(tables, { ...rest, "load-axles": loadAxles, "brake-axles": brakeAxles }, rising);
  const { "load-axles": loaded, "brake-axles": braked, ...others } = figures;
  return {
    ...others,
    ...(loaded !== undefined && { loadAxles: loaded }),
    ...(braked !== undefined && { brakeAxles: braked }),
    steps,
  };
}

/** Checks the book and sets it. The PDF is returned, not written. */
export async function build(book: Book, options: BuildOptions = {}): Promise<BuildResult> {
  const wantsChanges = options.markChanges || options.changedPages;
  const reading = options.reading ?? (wantsChanges && book.reading === "printed" ? undefined : book.reading);
  return buildEdition(editionOf(book), { ...options, reading });
}
