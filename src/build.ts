import { openFindings } from "./check/check.ts";
import type { Finding } from "./check/finding.ts";
import { type Wording, wordingOf } from "./compose/colophon.ts";
import { paperSize } from "./compose/page-setup.ts";
import { UsageError } from "./diagnostics.ts";
import type { Edition, Reading } from "./edition/model.ts";
import { inReading } from "./edition/reading.ts";
import { exportTables } from "./export/export.ts";
import { impose } from "./finishing/booklet.ts";
import { selectPages } from "./finishing/leaves.ts";
import type { Attachment } from "./pdf/attachments.ts";
import { writePdf } from "./pdf/write.ts";
import { readingOf, type TypesetOptions, typeset } from "./typeset.ts";

export { typeset };

export interface BuildOptions extends TypesetOptions {
  /** Only these pages, by their printed numbers: "4,15-19". */
  pages?: string;
  /** Imposes the pages in folding order. `sheet`, `signature` and `cropMarks` each imply it. */
  booklet?: boolean;
  sheet?: "A4" | "A3";
  /** Pages in each sewn gathering, a multiple of 4. */
  signature?: number;
  cropMarks?: boolean;
}

export interface BuildOutput {
  fileName: string;
  pdf: Uint8Array;
  pages: number;
  /** Below 1 where a booklet's pages had to shrink to fit the sheet. */
  scale: number;
}

export interface BuildResult {
  id: string;
  reading: Reading;
  wording: Wording;
  findings: Finding[];
  /** Missing when open findings stopped the build, or when changed pages were asked for and there are none. */
  output?: BuildOutput;
}

function isBooklet({ booklet, sheet, signature, cropMarks }: BuildOptions): boolean {
  return Boolean(booklet || sheet || signature !== undefined || cropMarks);
}

function checkBuildOptions(options: BuildOptions): void {
  const { signature, sheet = "A4", changedPages, markChanges } = options;
  if (signature !== undefined && !(signature > 0 && signature % 4 === 0)) {
    throw new UsageError("A gathering's pages must be a multiple of 4.", "A folded sheet holds four pages: try 16.");
  }
  if (!paperSize(sheet)) throw new UsageError(`"${sheet}" is not a sheet size.`, "Use A4 or A3.");
  if ((changedPages && readingOf(options) === "printed") || (markChanges && readingOf(options) === "transcribed")) {
    throw new UsageError(`The ${readingOf(options)} reading has no such changes.`, "Use the corrected reading.");
  }
}

/** A part of a book never takes the whole book's name. */
function fileNameOf(id: string, options: BuildOptions): string {
  const [reading, excerpt] = [readingOf(options), options.pages?.replace(/[^\p{L}\d,-]/gu, "").replaceAll(",", "_")];
  const parts = [
    id,
    reading !== "printed" && reading,
    options.changedPages && "changed-pages",
    excerpt && `pages-${excerpt}`,
    isBooklet(options) && "booklet",
    "pdf",
  ];
  return parts.filter(Boolean).join(".");
}

function tableData(edition: Edition): Attachment[] {
  return (edition.tables.length > 0 ? exportTables(edition) : []).map(({ name, text }) => {
    const [type, description] = name.endsWith(".csv")
      ? ["text/csv", "Tabell"]
      : ["application/json", "Tabellernas kolumner och typer"];
    return { name, type, description, data: Buffer.from(text) };
  });
}

/** Checks a book and sets it. `edition` is its transcribed reading, as it was loaded. Nothing is written to disk. */
export async function buildEdition(edition: Edition, options: BuildOptions = {}): Promise<BuildResult> {
  checkBuildOptions(options);
  const findings = openFindings(edition);
  const result = { id: edition.id, reading: readingOf(options), wording: wordingOf(edition), findings };
  if (findings.length > 0 && !options.draft) return result;

  const { title, pages: all } = typeset(edition, options, findings);
  const chosen = options.pages === undefined ? all : selectPages(all, options.pages);
  if (chosen.length === 0) return result;
  const sheet = paperSize(options.sheet ?? "A4") as [number, number];
  const { sheets: pages, scale } = isBooklet(options)
    ? impose(chosen, { ...options, sheet })
    : { sheets: chosen, scale: 1 };
  const forReaders = isBooklet(options)
    ? { tagged: false }
    : { attachments: tableData(inReading(edition, result.reading)) };
  const pdf = await writePdf({ title, pages }, forReaders);
  return { ...result, output: { fileName: fileNameOf(edition.id, options), pdf, pages: pages.length, scale } };
}
