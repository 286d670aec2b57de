import { extname } from "node:path";
import { InputError } from "../diagnostics.ts";
import { keepWithin, LIMITS } from "./limits.ts";
import type { RawRow } from "./table-file.ts";

const SAMPLE_LENGTH = 20_000;
const DECLARED_SEPARATOR = /^"?sep=(.)"?[,;\t]*(?=\n)/i;

/** The separator that stands equally often on the most lines. A comma comes last, since it may be a decimal sign. */
function separatorOf(text: string, file: string): string {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const isTsv = extname(file).toLowerCase() === ".tsv";
  if (isTsv && sample.includes("\t")) return "\t";
  const lines = sample
    .replace(/(?<=^|[,;\t|]) ?"(?:[^"]|"")*"(?= *(?:[,;\t|]|$))/gm, "x")
    .split("\n")
    .filter((line) => line.trim());
  const agreement = (separator: string): number => {
    const linesWith = new Map<number, number>();
    for (const { length } of lines.map((line) => line.split(separator))) {
      if (length > 1) linesWith.set(length, (linesWith.get(length) ?? 0) + 1);
    }
    return Math.max(0, ...linesWith.values());
  };
  const [best] = ["\t", ";", ",", "|"]
    .map((separator) => ({ separator, lines: agreement(separator) }))
    .sort((a, b) => b.lines - a.lines);
  // A TSV file with no tab is one column, unless it is plainly a CSV file under the wrong name.
  const isPlain = best && (lines[0]?.includes(best.separator) || (!isTsv && best.lines > lines.length / 2));
  if (isTsv) return isPlain && best.lines === lines.length ? best.separator : "\t";
  return isPlain ? best.separator : ",";
}

function splitPlainly(text: string, separator: string, file: string): RawRow[] {
  let total = 0;
  return text.split("\n").map((line, index) => {
    const cells = line.split(separator, LIMITS.cells.most + 1);
    total += cells.length;
    keepWithin("cells", total, file, index + 1);
    return { line: index + 1, cells };
  });
}

function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

async function splitQuoted(text: string, delimiter: string, file: string): Promise<RawRow[]> {
  const { parse, CsvError } = await import("csv-parse/sync");
  const rows: RawRow[] = [];
  let line = 1;
  let total = 0;
  const keep = (cells: string[]): null => {
    total += cells.length;
    keepWithin("cells", total, file, line);
    rows.push({ line, cells });
    line += cells.reduce((lines, cell) => lines + countLineEnds(cell), 1);
    return null;
  };
  // The parser makes an Error for each row of another length than the first, and their traces would take most of the time.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    const lenient = { relax_quotes: true, relax_column_count: true, trim: true };
    parse(text, { delimiter, record_delimiter: "\n", ...lenient, on_record: keep });
    return rows;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new InputError([
      {
        rule: "open-quote",
        place: { file, line },
        message: "A cell in this row starts with a quotation mark, but does not end with one.",
        expected: 'a cell within "…", with each " inside it doubled',
        hint: 'Close the quotes. A ditto mark is written » or """".',
      },
    ]);
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/**
 * Spreadsheets quote cells in TSV as in CSV, while people type a bare " for a ditto, inches or a quotation.
 * Quotes are syntax only if the header has them, or every cell that starts with one is such as a program would quote.
 */
function usesQuoting(text: string): boolean {
  if (/^ *"[^"\t\n]+" *[\t\n]/.test(text)) return !/(?:^|\t)"(?:\t|$)/m.test(text);
  const opening = /(?<=^|\t) ?"/gm;
  const quoted = /((?:[^"]+(?=")|"")*?)" *(?=[\t\n]|$)/y;
  let isQuoted = false;
  while (opening.test(text)) {
    quoted.lastIndex = opening.lastIndex;
    const inside = quoted.exec(text)?.[1];
    if (inside === undefined || inside !== inside.trim() || !/[",;|\t\n]/.test(inside)) return false;
    opening.lastIndex = quoted.lastIndex;
    isQuoted = true;
  }
  return isQuoted;
}

/** Every line of a TSV or CSV file as cells, blank ones too. */
export async function splitDelimited(whole: string, file: string): Promise<RawRow[]> {
  const declared = DECLARED_SEPARATOR.exec(whole);
  const text = whole.slice(declared?.[0].length ?? 0).replace(/\n$/, "");
  keepWithin("rows", countLineEnds(text) + 1, file, LIMITS.rows.most + 1);
  const separator = declared?.[1] ?? separatorOf(text, file);
  const isQuoted = text.includes('"') && (separator !== "\t" || usesQuoting(text));
  return isQuoted ? splitQuoted(text, separator, file) : splitPlainly(text, separator, file);
}
