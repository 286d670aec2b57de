import { join } from "node:path";
import type { Command } from "commander";
import { notify, plural, print, report } from "./report.ts";

async function run(file: string, { out }: { out: string }): Promise<void> {
  const { importFile, NOTES_FILE } = await import("../import/import.ts");
  const { sections, tables, grids, notes } = await importFile(file, out);
  report(notes);
  print(`${out}: ${plural(sections, "section")}, ${plural(tables, "table")}`);
  for (const { name, formula, parts, cells, deviations } of grids) {
    const joined = `${plural(cells, "cell")} in ${plural(parts, "part")}`;
    print(`${name}: ${joined}, by the formula for ${formula}; ${plural(deviations, "deviation")} to examine`);
  }
  if (notes.length > 0) notify(`${plural(notes.length, "note")}, also written to ${join(out, NOTES_FILE)}.`);
  notify(`Set it with: tidtabellsbok build ${out}`);
}

export function addImport(program: Command): void {
  program
    .command("import")
    .description("turn OCR text or Markdown into a book's source folder")
    .argument("<file>", "the OCR text")
    .requiredOption("--out <dir>", "the new book's folder; no file in it is overwritten")
    .action(run);
}
