// Changes one digit of one numeric cell at a time in the five books, and counts how often check objects.
// Usage: npm run mutations [-- TRIALS_PER_TOPIC [SEED]]
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { openFindings } from "../../src/check/check.ts";
import { groupBy } from "../../src/check/rows.ts";
import { InputError } from "../../src/diagnostics.ts";
import { numberIn } from "../../src/edition/tables.ts";
import { TOPICS } from "../../src/edition/topics.ts";
import { packageFile } from "../../src/package-files.ts";
import { bundledBooks } from "../../src/source/books.ts";
import { loadFolder } from "../../src/source/load.ts";

const [trials = 30, seed = 1919] = process.argv.slice(2).map(Number);
const LENGTHS = "lengths with their km posts";
const MUST_BE_WHOLE = ["brake-grid", LENGTHS];
// These only notice that a cell which corrections.yaml quotes has changed, which is no use of redundancy.
const BY_RECORD = ["stale-correction", "stale-left"];

function groupOf(table, row, column) {
  const span = [row.cells.from ? "from" : "km", "to", "length"];
  if (span.includes(column) && span.every((name) => numberIn(row, name) !== undefined)) return LENGTHS;
  return Object.hasOwn(TOPICS, table.topic) ? table.topic : "tables of one book only";
}

function numericCells({ folder, tables }) {
  return tables.flatMap((table) =>
    table.rows.flatMap((row) =>
      table.columns.flatMap(({ name }, index) =>
        numberIn(row, name) === undefined ? [] : [{ folder, ...row.place, index, group: groupOf(table, row, name) }],
      ),
    ),
  );
}

async function objections(folder) {
  try {
    return openFindings(await loadFolder(folder)).map(({ rule }) => rule);
  } catch (error) {
    if (error instanceof InputError) return error.diagnostics.map(({ rule }) => rule);
    throw error;
  }
}

async function trial({ folder, file, line, index }, position, step) {
  const original = readFileSync(file, "utf8");
  const rows = original.split("\n").map((text) => text.split("\t"));
  const signs = [...rows[line - 1][index]];
  const digits = signs.flatMap((sign, at) => (/\d/.test(sign) ? [at] : []));
  if (digits.length === 0) throw new Error(`${file}:${line} holds a ditto mark where a figure was expected.`);
  const at = digits[position % digits.length];
  signs[at] = String((Number(signs[at]) + step) % 10);
  rows[line - 1][index] = signs.join("");
  writeFileSync(file, rows.map((cells) => cells.join("\t")).join("\n"));
  const rules = await objections(folder);
  writeFileSync(file, original);
  return rules;
}

const scratch = mkdtempSync(join(tmpdir(), "tidtabellsbok-"));
try {
  const cells = [];
  for (const id of bundledBooks().filter((name) => name !== "example")) {
    const folder = join(scratch, id);
    cpSync(packageFile("sources", id), folder, { recursive: true });
    if ((await objections(folder)).length > 0) throw new Error(`${id} has open findings before anything is changed.`);
    cells.push(...numericCells(await loadFolder(folder)));
  }
  console.log("| Topic | Numeric cells | Changes | Caught by a rule | Only by a record | Share caught |");
  console.log("|---|--:|--:|--:|--:|--:|");
  const groups = [...groupBy(cells, ({ group }) => group)].sort(([a], [b]) => a.localeCompare(b));
  for (const [group, members] of groups) {
    const isWhole = MUST_BE_WHOLE.includes(group);
    const draw = fc.tuple(fc.nat(members.length - 1), fc.nat(839), fc.integer({ min: 1, max: 9 }));
    const draws = fc.sample(fc.noBias(draw), { seed, numRuns: isWhole ? 4 * trials : trials });
    let [byRule, byRecord] = [0, 0];
    for (const [member, position, step] of draws) {
      const rules = await trial(members[member], position, step);
      if (rules.some((rule) => !BY_RECORD.includes(rule))) byRule++;
      else if (rules.length > 0) byRecord++;
    }
    const share = Math.floor((100 * (byRule + byRecord)) / draws.length);
    console.log(`| ${group} | ${members.length} | ${draws.length} | ${byRule} | ${byRecord} | ${share}% |`);
    if (isWhole && share < 100) process.exitCode = 1;
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
