import readWorkbookSheets from "read-excel-file/universal";
import { InputError } from "../diagnostics.ts";
import { keepWithin } from "./limits.ts";
import type { RawRow } from "./table-file.ts";
import { unzip } from "./zip.ts";

const SECOND = 1000;
const DAY = 86_400 * SECOND;
const DAY_ZERO = Date.UTC(1899, 11, 30);
const SHEET_PART = /^xl\/worksheets\/[^/]+\.xml$/;

function refuse(file: string, line: number, message: string, hint: string): never {
  throw new InputError([{ rule: "unreadable-workbook", place: { file, line }, message, hint }]);
}

function columnNumber(letters: string): number {
  return [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
}

/** The library fills every gap between cells, and reads a failed formula as a blank, so both are looked at first. */
function checkSheet(xml: string, file: string): void {
  let [rows, columns] = [0, 0];
  for (const [, row] of xml.matchAll(/<(?:\w+:)?row\s[^<>]*?\br=["']([^"']*)/g)) keepWithin("rows", Number(row), file);
  for (const [, attributes = "", body = ""] of xml.matchAll(
    /<(?:\w+:)?c\s([^<>]*)(?<!\/)>(.*?)(?:<\/(?:\w+:)?c>|$)/gs,
  )) {
    const [, letters = "", digits = ""] = /\br=["']([A-Z]{1,3})(\d+)["']/.exec(attributes) ?? [];
    if (!digits) throw new Error("A cell has no address.");
    const line = Number(digits);
    const hasValue = /<(?:\w+:)?(?:v|is)>[^<]|<(?:\w+:)?is>/.test(body);
    if (/\bt=["']e["']/.test(attributes) || (!hasValue && /<(?:\w+:)?f\b/.test(body) && !/"str"/.test(attributes))) {
      const hint = "Mend the formula and save the workbook again, or type the value.";
      refuse(file, line, `The formula in ${letters}${digits} has no value.`, hint);
    }
    if (!hasValue) continue;
    [rows, columns] = [Math.max(rows, line), Math.max(columns, columnNumber(letters))];
    keepWithin("rows", rows, file, line);
    keepWithin("columns", columns, file, line);
    keepWithin("cells", rows * columns, file, line);
  }
}

function dateText(date: Date): string {
  const time = Math.round(date.getTime() / SECOND) * SECOND;
  const [day = "", clock = ""] = new Date(time).toISOString().split(/[T.]/);
  const short = clock.replace(/:00$/, "");
  // A time of day is a date on the calendar's first day, and 24:00 is the start of its second.
  if (time === DAY_ZERO + DAY) return "24:00";
  if (time < DAY_ZERO + DAY || day === "1904-01-01") return short;
  return short === "00:00" ? day : `${day} ${short}`;
}

function cellText(value: unknown): string {
  if (value instanceof Date) return dateText(value);
  // A spreadsheet shows 15 digits, which hides the error of binary fractions.
  if (typeof value === "number") return String(Number(value.toPrecision(15)));
  return String(value ?? "")
    .replace(/\r\n?/g, "\n")
    .normalize("NFC");
}

async function readSheets(bytes: Buffer, file: string): Promise<{ sheet: string; rows: RawRow[] }[]> {
  for (const [name, content] of unzip(bytes, file)) if (SHEET_PART.test(name)) checkSheet(content.toString(), file);
  const sheets = await readWorkbookSheets(new Uint8Array(bytes).buffer);
  return sheets.map(({ sheet, data }) => ({
    sheet,
    rows: data.map((cells, index) => ({ line: index + 1, cells: cells.map(cellText) })),
  }));
}

/** The rows of the workbook's one filled sheet. A row's number is its line. */
export async function readWorkbook(bytes: Buffer, file: string): Promise<RawRow[]> {
  const sheets = await readSheets(bytes, file).catch((error) => {
    if (error instanceof InputError) throw error;
    return refuse(file, 1, "The file is damaged, or is not an xlsx workbook.", "Save it again as .xlsx, or as CSV.");
  });
  const filled = sheets.filter(({ rows }) => rows.some(({ cells }) => cells.some(Boolean)));
  if (filled.length > 1) {
    const names = filled.map(({ sheet }) => sheet).join(", ");
    refuse(file, 1, `The workbook has several filled sheets: ${names}.`, "Keep one table in each file.");
  }
  return filled[0]?.rows ?? [];
}
