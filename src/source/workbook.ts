import { basename, extname } from "node:path";
import { InputError } from "../diagnostics.ts";
import { looseName } from "./header-row.ts";
import { type SheetMarkup, sheetMarkup } from "./sheet-markup.ts";
import type { RawRow } from "./table-file.ts";
import { unzip } from "./zip.ts";

const SECOND = 1000;
const DAY = 86_400 * SECOND;
const DAY_ZERO = Date.UTC(1899, 11, 30);
const HEADER_ROWS = 20;

interface Sheet {
  name: string;
  rows: RawRow[];
  failed: SheetMarkup["failed"];
}

function refuse(file: string, line: number, message: string, hint: string): never {
  throw new InputError([{ rule: "unreadable-workbook", place: { file, line }, message, hint }]);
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

/** As the sheet shows it, since 6.50 is a time and 374+580 a km post, but never with fewer digits than it holds. */
function numberText(value: number, format = ""): string {
  const code = format.replace(/;.*|["\\]/g, "");
  // A spreadsheet shows 15 digits, which hides the error of binary fractions.
  const exact = (number: number): string => String(Number(number.toPrecision(15)));
  if (/0 ?%$/.test(code)) return `${exact(value * 100)} %`;
  const [whole = "", decimals = ""] = exact(value).split(".");
  if (/^[#0]+\+000$/.test(code) && !decimals) return whole.padStart(4, "0").replace(/\d{3}$/, "+$&");
  const padded = decimals.padEnd(/0\.(0+)(?![0E])/.exec(code)?.[1]?.length ?? 0, "0");
  return whole.padStart(/^0+$/.test(code) && value >= 0 ? code.length : 0, "0") + (padded && `.${padded}`);
}

function cellText(value: unknown, format: string | undefined): string {
  if (value instanceof Date) return dateText(value);
  if (typeof value === "number") return numberText(value, format);
  return String(value ?? "")
    .replace(/\r\n?/g, "\n")
    .normalize("NFC");
}

async function readSheets(bytes: Buffer, file: string): Promise<Sheet[]> {
  const markup = sheetMarkup(unzip(bytes, file), file);
  const { default: readWorkbookSheets } = await import("read-excel-file/universal");
  const sheets = await readWorkbookSheets(new Uint8Array(bytes).buffer);
  // A sheet that is a chart has no data.
  return sheets
    .filter(({ data }) => data)
    .map(({ sheet, data }, number) => {
      const { formats, merges, failed } = markup[number] ?? {};
      const rows = data.map((cells, row) => ({
        line: row + 1,
        cells: cells.map((value, column) => cellText(value, formats?.[row]?.[column])),
      }));
      // A cell that is merged downwards holds for each of its rows, as a ditto mark would.
      for (const { column, first, last } of merges ?? []) {
        for (const { cells } of rows.slice(first + 1, last + 1)) {
          if (column < cells.length && cells.some(Boolean)) cells[column] = rows[first]?.cells[column] ?? "";
        }
      }
      return { name: sheet, rows, failed };
    });
}

/** The only filled sheet, else the one named as the file, else the only one with the expected columns. */
function chooseSheet(sheets: Sheet[], file: string, columns: string[]): Sheet | undefined {
  const known = new Set(columns.map(looseName));
  const filled = sheets.filter(({ rows, failed }) => failed || rows.some(({ cells }) => cells.some(Boolean)));
  const named = filled.filter(({ name }) => looseName(name) === looseName(basename(file, extname(file))));
  const headed = filled.filter(({ rows }) =>
    rows.slice(0, HEADER_ROWS).some(({ cells }) => cells.some((cell) => known.has(looseName(cell)))),
  );
  const [chosen] = [filled, named, headed].find(({ length }) => length === 1) ?? [];
  if (chosen || filled.length === 0) return chosen;
  const message = `The workbook has several filled sheets: ${filled.map(({ name }) => name).join(", ")}.`;
  return refuse(file, 1, message, "Give the sheet with the table the same name as the file.");
}

/** The rows of the workbook's table. A row's number is its line. */
export async function readWorkbook(bytes: Buffer, file: string, columns: string[]): Promise<RawRow[]> {
  const sheets = await readSheets(bytes, file).catch((error) => {
    if (error instanceof InputError) throw error;
    return refuse(file, 1, "The file is damaged, or is not an xlsx workbook.", "Save it again as .xlsx, or as CSV.");
  });
  const { rows = [], failed } = chooseSheet(sheets, file, columns) ?? {};
  if (!failed) return rows;
  const hint = "Mend the formula and save the workbook again, or type the value.";
  return refuse(file, failed.line, `The formula in ${failed.address} has no value.`, hint);
}
