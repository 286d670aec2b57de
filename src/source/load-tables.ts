import { basename, extname, join } from "node:path";
import { type Diagnostic, fileFault } from "../diagnostics.ts";
import type { Table } from "../edition/model.ts";
import { tableSchema } from "../edition/schema/table.ts";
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

export async function loadTables(folder: string, problems: Diagnostic[]): Promise<LoadedTables> {
  const files = listFiles(inFolder(folder, "tables"));
  const tables: Table[] = [];
  const names: string[] = [];
  for (const fileName of files.filter((file) => TABLE_EXTENSIONS.includes(extname(file).toLowerCase()))) {
    const name = basename(fileName, extname(fileName));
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
    const table = await loadTable(folder, fileName, files.includes(`${name}.yaml`), problems).catch((error) =>
      fileFault(problems, error),
    );
    if (table) tables.push(table);
  }
  for (const orphan of files.filter((file) => extname(file) === ".yaml" && !names.includes(basename(file, ".yaml")))) {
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
  const name = basename(fileName, extname(fileName));
  const specFile = inFolder(folder, "tables", `${name}.yaml`);
  const spec = hasSpec ? await readYaml(tableSchema, specFile) : validate(tableSchema, parseYaml("", specFile));
  const table = typeTable(
    name,
    await readTableFile(inFolder(folder, "tables", fileName)),
    spec.data,
    specFile,
    problems,
  );
  problems.push(...viewProblems(table, spec.placeOf));
  return table;
}
