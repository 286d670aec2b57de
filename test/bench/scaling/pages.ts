import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packageFile } from "../../../src/package-files.ts";
import type { ScalingCase } from "../scaling-case.ts";

/** Every section of a bundled book, so many times over. Each copy is a file of its own; the tables are shared. */
export const pagesCase = (id: string, sectionIds: string[]): ScalingCase => ({
  title: `build: copies of ${id} in one book`,
  sizes: [1, 10],
  limit: 11,
  prepare(folder, copies) {
    const book = join(folder, "book");
    cpSync(packageFile("sources", id), book, { recursive: true });
    const numbers = Array.from({ length: copies - 1 }, (_, copy) => copy + 2);
    const added = numbers.flatMap((copy) =>
      sectionIds.map((section) => {
        const text = readFileSync(join(book, "sections", `${section}.md`), "utf8");
        writeFileSync(join(book, "sections", `${section}-${copy}.md`), text.replace(/\{\{page [^}]*\}\}/g, "{{page}}"));
        return `  - { id: ${section}-${copy} }\n`;
      }),
    );
    const yaml = readFileSync(join(book, "book.yaml"), "utf8");
    writeFileSync(
      join(book, "book.yaml"),
      yaml.replace(/^sections:\n(?:[ \t].*\n|\n)*/m, (list) => list + added.join("")),
    );
    // What was examined and left in a section is left in its copies too.
    const corrections = join(book, "corrections.yaml");
    writeFileSync(
      corrections,
      readFileSync(corrections, "utf8").replace(/^ {2}- \{ rule:.*file: sections.*\n/gm, (entry) =>
        [entry, ...numbers.map((copy) => entry.replace(".md", `-${copy}.md`))].join(""),
      ),
    );
    return ["build", book, "--out", folder];
  },
});
