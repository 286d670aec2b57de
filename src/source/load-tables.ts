import { basename, extname, join } from "node:path";
import { type Diagnostic, fileFault } from "../diagnostics.ts";
import type { Table } from "../edition/model.ts";
import { tableSchema } from "../edition/schema/table.ts";
import { TOPICS, topicOf } from "../edition/topics.ts";
import { inFolder, listFiles } from "./files.ts";
import { readTableFile, TABLE_EXTENSIONS } from "./table-file.ts";
import { typeTable } from "./typed-table.ts";
import { viewProblems } from "./view-references.ts";
import { parseYaml, readYaml, validate } from "./yaml.ts";

export interface LoadedTables {
  tables: Table[];
  /** Every table that has a file, including those that could not be read. */
  names: string[];
}

const nameOf = (file: string): string => basename(file, extname(file)).normalize("NFC");

export async function loadTables(folder: string, problems: Diagnostic[]): Promise<LoadedTables> {
  const files = listFiles(inFolder(folder, "tables"));
  const tables: Table[] = [];
  const names: string[] = [];
  const specs = new Map(files.filter((file) => extname(file) === ".yaml").map((file) => [nameOf(file), file]));
  // Excel calls a tab-separated file .txt, but so are notes called.
  const isTable = (file: string): boolean =>
    extname(file).toLowerCase() === ".txt"
      ? specs.has(nameOf(file)) || Object.hasOwn(TOPICS, topicOf(nameOf(file)))
      : TABLE_EXTENSIONS.includes(extname(file).toLowerCase()) && file !== "datapackage.json";
  for (const fileName of files.filter(isTable)) {
    const name = nameOf(fileName);
    if (names.includes(name)) {
      const place = { file: join(folder, "tables", fileName), line: 1 };
      problems.push({
        rule: "twin-tables",
        place,
        message: `Two files hold the table "${name}".`,
        hint: "Keep the one that is current.",
      });
      continue;
    }
    names.push(name);
    const table = await loadTable(folder, fileName, specs.has(name), problems).catch((error) =>
      fileFault(problems, error),
    );
    if (table) tables.push(table);
  }
  for (const orphan of [...specs.values()].filter((file) => !names.includes(nameOf(file)))) {
    problems.push({
      rule: "missing-table",
      place: { file: join(folder, "tables", orphan), line: 1 },
      message: "This file describes a table that has no data.",
      expected: `tables/${basename(orphan, ".yaml")}.tsv`,
      hint: "Add the table's file, or remove this one.",
    });
  }
  return { tables, names };
}

async function loadTable(folder: string, fileName: string, hasSpec: boolean, problems: Diagnostic[]): Promise<Table> {
  const name = nameOf(fileName);
  const specFile = inFolder(folder, "tables", `${name}.yaml`);
  const spec = hasSpec ? await readYaml(tableSchema, specFile) : validate(tableSchema, parseYaml("", specFile));
  const columns = Object.keys({ ...TOPICS[spec.data.topic ?? topicOf(name)]?.columns, ...spec.data.columns });
  const raw = await readTableFile(inFolder(folder, "tables", fileName), { columns, problems });
  const table = typeTable(name, raw, spec.data, specFile, problems);
  problems.push(...viewProblems(table, spec.placeOf));
  return table;
}
