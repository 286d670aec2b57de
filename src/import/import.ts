import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { openFindings } from "../check/check.ts";
import type { Finding } from "../check/finding.ts";
import { type Diagnostic, formatDiagnostic, InputError } from "../diagnostics.ts";
import type { Edition } from "../edition/model.ts";
import { editorSchemas } from "../init/editor-schemas.ts";
import { type Files, writeNewFiles } from "../init/new-files.ts";
import { packageFile } from "../package-files.ts";
import { readText } from "../source/files.ts";
import { keepWithin } from "../source/limits.ts";
import { loadFolder } from "../source/load.ts";
import { loadDesign } from "../source/load-design.ts";
import { COLOPHON, USUAL_STYLE } from "./book.ts";
import { convert, type Draft, type GridSummary } from "./convert.ts";
import { withOriginalPages } from "./pages.ts";
import { yamlFile } from "./yaml.ts";

export const NOTES_FILE = "import-notes.txt";

export interface ImportResult {
  sections: number;
  tables: number;
  grids: GridSummary[];
  /** What a person should look at. The folder's notes file holds them too. */
  notes: Diagnostic[];
}

const CORRECTIONS_REMARK = `Record each error of the OCR (a misreading) or of the book (a misprint) under corrections.
A cell under unexamined differs from the formula, and prints as transcribed until it is moved there.`;

function filesOf({ book, files, unexamined }: Draft, findings: Finding[] = []): Files {
  const left = findings.map(({ rule, target, found }) => ({
    rule,
    ...target,
    found,
    why: "Found at import, and not yet examined.",
  }));
  const corrections = { ...(unexamined.length > 0 && { unexamined }), ...(left.length > 0 && { left }) };
  return {
    ...files,
    "corrections.yaml": yamlFile(
      "corrections",
      unexamined.length + left.length > 0 ? corrections : { corrections: [] },
      CORRECTIONS_REMARK,
    ),
    "book.yaml": yamlFile("book", { ...book, colophon: COLOPHON }),
  };
}

/** The draft as the build will read it; undefined if it cannot, which the build will then explain. */
async function loadDraft(draft: Draft): Promise<Edition | undefined> {
  const folder = mkdtempSync(join(tmpdir(), "tidtabellsbok-"));
  try {
    writeNewFiles(folder, filesOf(draft));
    return await loadFolder(folder);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function readDraft(file: string): Promise<Draft> {
  const text = await readText(file);
  const place = { file, line: 1 };
  keepWithin("markupBytes", Buffer.byteLength(text), file);
  if (text.startsWith("%PDF-") || [...text.slice(0, 8)].some((character) => character < "\t")) {
    const hint = "Run an OCR tool on the scan, and import its text or Markdown.";
    throw new InputError([{ rule: "not-text", place, message: "The file is not text.", hint }]);
  }
  const draft = convert(text, file, await loadDesign(packageFile("templates", USUAL_STYLE), USUAL_STYLE, place));
  if (draft.book.sections.length > 0) return draft;
  const hint = "Check that the OCR tool found text on the pages.";
  throw new InputError([{ rule: "empty-file", place, message: "The file holds no text.", hint }]);
}

/** Turns a file of OCR text into a source folder. The same text gives the same folder, whatever its file is called. */
export async function importFile(file: string, folder: string): Promise<ImportResult> {
  const draft = await readDraft(file);
  let edition = await loadDraft(draft);
  if (edition && draft.book.contents) {
    draft.book = withOriginalPages(draft.book, edition);
    edition = await loadDraft(draft);
  }
  const findings = edition ? openFindings(edition) : [];
  const notesIn = (text: string, book: string): Diagnostic[] => [
    ...draft.notes.map(({ line, ...note }) => ({ ...note, place: { file: text, line } })),
    ...findings.map(({ rule, place, message }) => ({
      rule,
      place: { ...place, file: join(book, relative(edition?.folder ?? "", place.file)) },
      message,
      hint: "When it is mended, remove its entry under left in corrections.yaml.",
    })),
  ];
  const written = notesIn("line", "").map(formatDiagnostic);
  writeNewFiles(folder, {
    ...editorSchemas(),
    ...filesOf(draft, findings),
    ...(written.length > 0 && { [NOTES_FILE]: `${written.join("\n")}\n` }),
  });
  const count = (ending: string): number => Object.keys(draft.files).filter((name) => name.endsWith(ending)).length;
  return { sections: count(".md"), tables: count(".tsv"), grids: draft.grids, notes: notesIn(file, folder) };
}
