import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import { type Diagnostic, fileFault, InputError } from "../diagnostics.ts";
import type { Corrections, Design, Edition, Section } from "../edition/model.ts";
import { passagesOf } from "../edition/passages.ts";
import { staleCorrections } from "../edition/reading.ts";
import { type Book, bookSchema, type SectionEntry } from "../edition/schema/book.ts";
import { correctionsSchema } from "../edition/schema/corrections.ts";
import { inFolder, listFiles } from "./files.ts";
import { loadDesign } from "./load-design.ts";
import { type LoadedTables, loadTables } from "./load-tables.ts";
import { misnamedFiles } from "./misnamed.ts";
import { readMarkdown } from "./nesting.ts";
import { cellProblems, referenceProblems } from "./references.ts";
import { scanTemplate } from "./template.ts";
import { findTranscription, type TranscriptionFile } from "./transcriptions.ts";
import { parseYaml, readYaml, readYamlFile, validate, type YamlFile } from "./yaml.ts";

/** What a section may read besides the helpers. */
const VARIABLES = [
  "title",
  "year",
  ...Object.keys(bookSchema.shape.cover.unwrap().shape).map((fact) => `cover.${fact}`),
];

/** Reads a source folder as its transcribed reading. Throws an InputError with every fault that it finds. */
export async function loadFolder(folder: string, transcriptions: TranscriptionFile[] = []): Promise<Edition> {
  const problems = misnamedFiles(folder);
  const note = (error: unknown): undefined => fileFault(problems, error);
  const bookFile = inFolder(folder, "book.yaml");
  const book = await readYaml(bookSchema, bookFile).catch(note);
  const design = book && (await loadDesign(folder, book.data.style, book.placeOf(["style"])).catch(note));
  const sections = book ? await loadSections(folder, book, design, problems) : [];
  const loaded = await loadTables(folder, problems);
  const { tables } = loaded;
  const corrections = await loadCorrections(folder).catch(note);
  const scanned = book ? sections : await scanLooseSections(folder, problems);
  const faults = [...problems, ...referenceProblems(book, scanned, loaded), ...cellProblems(tables, corrections)];
  if (!book || !design || !corrections) {
    // A table's corrections can be judged with nothing but the table.
    throw new InputError([...faults, ...(corrections ? staleInTables(loaded, corrections) : [])]);
  }

  const transcription = findTranscription(passagesOf({ sections, tables }), transcriptions);
  const id = basename(resolve(folder)).normalize("NFC");
  const edition: Edition = {
    id,
    folder,
    reading: "transcribed",
    book: book.data,
    bookFile,
    contentsPlaces: book.data.contents.entries.map((_, index) => book.placeOf(["contents", "entries", index])),
    design,
    sections,
    tables,
    corrections,
    transcription,
  };
  // With a table or section unread, its corrections would be called stale for no fault of their own.
  const isWhole = tables.length === loaded.names.length && sections.length === book.data.sections.length;
  const stale = isWhole ? staleCorrections(edition) : staleInTables(loaded, corrections);
  if (faults.length + stale.length > 0) throw new InputError([...faults, ...stale]);
  return edition;
}

/** The stale ones among the corrections that touch nothing but tables that were read, or that do not exist. */
function staleInTables({ tables, names }: LoadedTables, corrections: Corrections): Diagnostic[] {
  const unread = names.filter((name) => !tables.some((table) => table.name === name));
  const judged = corrections.corrections.filter((correction) =>
    [correction, ...correction.also].every(({ table }) => table !== undefined && !unread.includes(table)),
  );
  const sections: Section[] = [];
  const part = { reading: "transcribed", sections, tables, corrections: { ...corrections, corrections: judged } };
  return staleCorrections(part as Edition);
}

async function loadSections(
  folder: string,
  book: YamlFile<Book>,
  design: Design | undefined,
  problems: Diagnostic[],
): Promise<Section[]> {
  const sections: Section[] = [];
  const load = async (entry: SectionEntry, index: number): Promise<Section | undefined> => {
    const place = book.placeOf(["sections", index]);
    if (entry.template) {
      const source = design?.templates[entry.template];
      return source && { ...entry, place, source, calls: [] };
    }
    const file = inFolder(folder, "sections", `${entry.id}.md`);
    if (!existsSync(file)) {
      const hint = "Create the file, or mend the id.";
      throw new InputError([
        { rule: "missing-section", place, message: `The section "${entry.id}" has no text.`, expected: file, hint },
      ]);
    }
    const source = await readMarkdown(file);
    return { ...entry, place, source, calls: scanTemplate(source, VARIABLES, problems) };
  };
  for (const [index, entry] of book.data.sections.entries()) {
    const section = await load(entry, index).catch((error) => fileFault(problems, error));
    if (section) sections.push(section);
  }
  return sections;
}

/** With book.yaml unreadable, the sections are still scanned, so that one run reports their faults too. */
async function scanLooseSections(folder: string, problems: Diagnostic[]): Promise<Pick<Section, "calls">[]> {
  const scanned: Pick<Section, "calls">[] = [];
  for (const name of listFiles(inFolder(folder, "sections")).filter((file) => file.endsWith(".md"))) {
    const scan = async (): Promise<Section["calls"]> =>
      scanTemplate(await readMarkdown(inFolder(folder, "sections", name)), VARIABLES, problems);
    scanned.push({ calls: (await scan().catch((error) => fileFault(problems, error))) ?? [] });
  }
  return scanned;
}

async function loadCorrections(folder: string): Promise<Corrections> {
  const file = inFolder(folder, "corrections.yaml");
  const { data, placeOf } = validate(
    correctionsSchema,
    existsSync(file) ? await readYamlFile(file) : parseYaml("", file),
  );
  const placed = Object.entries(data).map(([list, entries]) => [
    list,
    entries.map((entry, index) => ({ ...entry, place: placeOf([list, index]) })),
  ]);
  return Object.fromEntries(placed);
}
