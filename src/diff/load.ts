import { existsSync, statSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { compareGrid } from "../brake/grid.ts";
import { type Diagnostic, fileFault, InputError, UsageError } from "../diagnostics.ts";
import type { Reading, Table } from "../edition/model.ts";
import { inReading } from "../edition/reading.ts";
import { type TableSpec, tableSchema } from "../edition/schema/table.ts";
import { TOPICS, topicOf } from "../edition/topics.ts";
import { resolveBook } from "../source/books.ts";
import { loadFolder } from "../source/load.ts";
import { type RawTable, readTableFile, TABLE_EXTENSIONS } from "../source/table-file.ts";
import { typeTable } from "../source/typed-table.ts";
import { readYaml } from "../source/yaml.ts";
import { bookSide, type DiffOptions } from "./compare.ts";
import type { Side } from "./model.ts";

export interface LoadOptions extends DiffOptions {
  reading?: Reading;
}

const stem = (file: string): string => basename(file, extname(file));
const isKnown = (topic: string): boolean => Object.hasOwn(TOPICS, topic);

function isTableFile(argument: string): boolean {
  return existsSync(argument)
    ? !statSync(argument).isDirectory()
    : TABLE_EXTENSIONS.includes(extname(argument).toLowerCase());
}

/** A file is read under the topic that was asked for, else one that a file's name starts with, else as plain cells. */
function topicOfFiles(files: string[], inBook: string[], asked: string | undefined): string {
  const named = files.map((file) => topicOf(stem(file)));
  const topics = inBook.length > 0 ? inBook : Object.keys(TOPICS);
  const topic = asked ?? named.find((name) => topics.includes(name)) ?? named[0] ?? "";
  if (topics.includes(topic) || (files.length === 2 && named.includes(topic))) return topic;
  throw new UsageError(
    asked ? `There is no topic "${asked}".` : `Name the table to compare "${files[0]}" with, using --table.`,
    `The topics are: ${[...new Set(topics)].sort().join(", ")}.`,
  );
}

/** The second column of one name is "name #2", so that twins pair in order. */
function withTwinsNumbered(raw: RawTable): RawTable {
  const seen = new Map<string, number>();
  const cells = raw.header.cells.map((name) => {
    const occurrence = (seen.get(name) ?? 0) + 1;
    seen.set(name, occurrence);
    return occurrence > 1 ? `${name} #${occurrence}` : name;
  });
  return { ...raw, header: { ...raw.header, cells } };
}

// The two formulas agree in many cells, so a few that favour one of them prove nothing.
const CLEAR_LEAD = 10;

/** A grid that does not state its formula has the one that most of its cells follow, if the other clearly does not. */
function withFormula(table: Table): Table {
  if (table.topic !== "brake-grid" || table.spec.grid) return table;
  const [best, other] = (["tons", "axles"] as const)
    .map((formula) => {
      const grid = { ...table, spec: { ...table.spec, grid: { formula, caps: {}, ends: {}, reconstructed: [] } } };
      const { cells, deviations } = compareGrid(grid);
      return { grid, cells, misses: deviations.length };
    })
    .sort((a, b) => a.misses - b.misses);
  return best && other && best.misses < best.cells / 2 && best.misses + CLEAR_LEAD <= other.misses ? best.grid : table;
}

async function fileSide(file: string, topic: string, key: string[] = []): Promise<Side> {
  const schema = isKnown(topic) ? TOPICS[topic] : undefined;
  const specFile = join(dirname(file), `${stem(file)}.yaml`);
  // Only in a book's folder is a YAML file of the same name sure to describe the table.
  const isDescribed = existsSync(specFile) && existsSync(join(dirname(file), "..", "book.yaml"));
  const own = isDescribed ? (await readYaml(tableSchema, specFile)).data : tableSchema.parse({});
  const spec: TableSpec = {
    ...own,
    topic,
    rest: own.rest ?? schema?.rest ?? "text",
    key: own.key ?? schema?.key ?? [],
  };
  const raw = await readTableFile(file, { columns: [...key, ...Object.keys({ ...schema?.columns, ...own.columns })] });
  if (raw.header.cells.length === 0) {
    const hint = "A table needs a header row that names its columns.";
    throw new InputError([{ rule: "empty-table", place: { file, line: 1 }, message: "The file is empty.", hint }]);
  }
  // A loose file need not have its topic's columns, but two that cannot be told apart would hide a change.
  const problems: Diagnostic[] = [];
  const table = typeTable(stem(file), withTwinsNumbered(raw), spec, specFile, problems);
  const twins = problems.filter(({ rule }) => rule === "twin-columns");
  if (twins.length > 0) throw new InputError(twins);
  return { label: file, tables: [withFormula(table)] };
}

async function loadBooks(names: string[], reading: Reading, problems: Diagnostic[]): Promise<Map<string, Side>> {
  const references = names.map((name) => ({ name, ...resolveBook(name) }));
  const sides = new Map<string, Side>();
  for (const folder of new Set(references.map((reference) => reference.folder))) {
    const edition = await loadFolder(folder).catch((error) => fileFault(problems, error));
    if (!edition) continue;
    for (const { name, reading: own } of references.filter((reference) => reference.folder === folder)) {
      const typed = own ? name.slice(0, -own.length - 1) : name;
      sides.set(name, bookSide(inReading(edition, own ?? reading), typed.replace(/(?<=.)[\\/]$/, "")));
    }
  }
  return sides;
}

/** The two arguments of the command, each a book or a table file, and the options that go with them. */
export async function loadSides(from: string, to: string, options: LoadOptions): Promise<[Side, Side, DiffOptions]> {
  const problems: Diagnostic[] = [];
  const files = [from, to].filter(isTableFile);
  const books = [from, to].filter((argument) => !files.includes(argument));
  const sides = await loadBooks(books, options.reading ?? "printed", problems);
  if (problems.length > 0) throw new InputError(problems);

  const inBook = [...sides.values()].flatMap(({ tables }) => tables.map(({ topic }) => topic));
  const table = files.length > 0 ? topicOfFiles(files, inBook, options.table) : options.table;
  for (const file of new Set(files)) {
    const side = await fileSide(file, table ?? "", options.key).catch((error) => fileFault(problems, error));
    if (side) sides.set(file, side);
  }
  const [a, b] = [sides.get(from), sides.get(to)];
  if (!a || !b) throw new InputError(problems);
  return [a, b, { table, key: options.key }];
}
