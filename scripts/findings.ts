// Writes docs/findings.md from the bundled books' sources.
import { writeFileSync } from "node:fs";
import { basename } from "node:path";
import { checkEdition } from "../src/check/check.ts";
import type { Finding } from "../src/check/finding.ts";
import { groupBy } from "../src/check/rows.ts";
import { packageFile } from "../src/package-files.ts";
import { bundledBooks } from "../src/source/books.ts";
import { loadFolder } from "../src/source/load.ts";

function table(header: string[], rows: (string | number)[][]): string {
  const cell = (value: string | number): string => String(value).replace(/[|*<\\]/g, "\\$&");
  return [header, header.map(() => "---"), ...rows].map((row) => `| ${row.map(cell).join(" | ")} |`).join("\n");
}

/** Findings with one reason, such as the ratios that a grid lacks, share a row. */
function leftRows(findings: Finding[]): string[][] {
  const left = findings.filter(({ settled }) => settled === "left");
  return [...groupBy(left, ({ rule, why }) => `${rule} ${why}`).values()].map((alike) => {
    const [{ rule, place, target, why = "" }] = alike as [Finding];
    const where = target.line ? `transcription, line ${target.line}` : (target.table ?? basename(place.file));
    const values = new Set(alike.flatMap(({ found }) => found || []));
    return [where, rule, [...values].join(", "), why];
  });
}

const editions = await Promise.all(bundledBooks().map((id) => loadFolder(packageFile("sources", id))));
const books = editions
  .map((edition) => ({ ...checkEdition(edition), corrections: edition.corrections }))
  .filter(({ findings }) => findings.length > 0);
const rules = [...new Set(books.flatMap(({ findings }) => findings.map(({ rule }) => rule)))].sort();
const ids = books.map(({ id }) => id);

const entries = table(
  ["", ...ids],
  [
    ...["misreading", "misprint"].map((kind) => [
      `${kind}s`,
      ...books.map(({ corrections }) => corrections.corrections.filter((entry) => entry.kind === kind).length),
    ]),
    ["rounding habits", ...books.map(({ corrections }) => corrections.habits.length)],
    ["left", ...books.map(({ corrections }) => corrections.left.length)],
  ],
);
const byRule = table(
  ["Rule", ...ids],
  rules.map((rule) => [rule, ...books.map(({ findings }) => findings.filter((one) => one.rule === rule).length || "")]),
);
const left = books.map(
  ({ id, findings }) => `### ${id}\n\n${table(["Where", "Rule", "Found", "Why it stays"], leftRows(findings))}`,
);

writeFileSync(
  packageFile("docs", "findings.md"),
  `# What the checks found

Generated from the books' sources by \`npm run findings\`. The corrections are model-labelled, and were made from the transcriptions without scans. \`tidtabellsbok check BOOK --all\` lists every finding with its reason; [checks.md](checks.md) describes the rules.

## Entries in corrections.yaml

${entries}

## Findings by rule

Settled findings are counted, and suspect words are not. \`reading\` is what no rule can see.

${byRule}

## Examined and left as printed

${left.join("\n\n")}
`,
);
