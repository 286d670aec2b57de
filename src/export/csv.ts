export { guardFormula } from "../source/formula-guard.ts";

/** Rows as CSV or TSV that `readTableFile` reads back the same. Pass text cells through `guardFormula` first. */
export function toCsv(rows: string[][], delimiter = ","): string {
  // Any sign that could be taken for the separator is quoted. With tabs between the columns, none can.
  const needsQuotes = delimiter === "\t" && (rows[0]?.length ?? 0) > 1 ? /^"|[\t\r\n]/ : /[",;|\t\r\n]/;
  const write = (cell: string): string =>
    cell !== "" && needsQuotes.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  return rows.map((row) => `${row.map(write).join(delimiter)}\n`).join("");
}
