import { posix } from "node:path";
import { keepWithin } from "./limits.ts";

/** What read-excel-file leaves out. Rows and columns count from 0. */
export interface SheetMarkup {
  formats: (string | undefined)[][];
  merges: { column: number; first: number; last: number }[];
  /** The first formula with no value, which the library would read as a blank. */
  failed?: { address: string; line: number };
}

const BUILT_IN_FORMATS: Record<string, string> = { 2: "0.00", 4: "#,##0.00", 9: "0%", 10: "0.00%" };
const CELL = /<(?:\w+:)?c\s([^<>]*)(?<!\/)>(.*?)(?:<\/(?:\w+:)?c>|$)/gs;

function attributesOf(markup: string): Record<string, string | undefined> {
  const pairs = markup.matchAll(/(?<!\w)(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g);
  return Object.fromEntries([...pairs].map(([, name, double, single]) => [name, double ?? single]));
}

function elements(xml: string, name: string): Record<string, string | undefined>[] {
  const tags = xml.matchAll(new RegExp(`<(?:\\w+:)?${name}(?=[\\s/>])([^<>]*)>`, "g"));
  return [...tags].map(([, markup = ""]) => attributesOf(markup));
}

function position(address = ""): { row: number; column: number } {
  const [, letters, digits] = /^([A-Z]{1,3})([1-9]\d*)$/.exec(address) ?? [];
  if (!letters) throw new Error("A cell has no address.");
  const column = [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
  return { row: Number(digits) - 1, column: column - 1 };
}

/** The number format of each cell style. */
function numberFormats(styles: string): (string | undefined)[] {
  const own = new Map(elements(styles, "numFmt").map(({ numFmtId, formatCode }) => [numFmtId, formatCode]));
  return elements(styles.split(/<\/?(?:\w+:)?cellXfs\b/)[1] ?? "", "xf").map(
    ({ numFmtId = "" }) => own.get(numFmtId)?.replaceAll("&quot;", '"') ?? BUILT_IN_FORMATS[numFmtId],
  );
}

// The library fills every gap between cells, so the limits are checked here, before it runs.
function readSheet(xml: string, styles: (string | undefined)[], file: string, size: { cells: number }): SheetMarkup {
  const sheet: SheetMarkup = { formats: [], merges: [] };
  let [rows, columns] = [0, 0];
  for (const { r } of elements(xml, "row")) keepWithin("rows", Number(r), file);
  for (const [, markup = "", body = ""] of xml.matchAll(CELL)) {
    const { r: address = "", s: style, t: type } = attributesOf(markup);
    const { row, column } = position(address);
    const hasValue = /<(?:\w+:)?(?:v(?:\s[^<>]*)?(?<!\/)>[^<]|is>)/.test(body);
    const isBlankFormula = !hasValue && type !== "str" && /<(?:\w+:)?f\b/.test(body);
    if (type === "e" || isBlankFormula) sheet.failed ??= { address, line: row + 1 };
    keepWithin("rows", row + 1, file, row + 1);
    if (!hasValue) continue;
    [rows, columns] = [Math.max(rows, row + 1), Math.max(columns, column + 1)];
    keepWithin("columns", columns, file, row + 1);
    keepWithin("cells", size.cells + rows * columns, file, row + 1);
    if (styles[Number(style)] === undefined) continue;
    sheet.formats[row] ??= [];
    sheet.formats[row][column] = styles[Number(style)];
  }
  size.cells += rows * columns;
  let merged = 0;
  for (const { ref = "" } of elements(xml, "mergeCell")) {
    const [from, to] = ref.split(":").map(position);
    if (!from || from.column !== to?.column) continue;
    merged += Math.max(0, Math.min(to.row, rows) - from.row);
    keepWithin("cells", merged, file);
    sheet.merges.push({ column: from.column, first: from.row, last: to.row });
  }
  return sheet;
}

/** The markup of a workbook's sheets, in their order. Throws a plain Error if the workbook is damaged. */
export function sheetMarkup(parts: Map<string, Buffer>, file: string): SheetMarkup[] {
  const part = (target = ""): string => parts.get(posix.resolve("/xl", target).slice(1))?.toString() ?? "";
  const links = elements(part("_rels/workbook.xml.rels"), "Relationship");
  const linksTo = (kind: string): typeof links => links.filter(({ Type }) => Type?.endsWith(`/${kind}`));
  const styles = numberFormats(part(linksTo("styles")[0]?.Target));
  const size = { cells: 0 };
  const sheets = new Map(
    linksTo("worksheet").map(({ Id, Target }) => [Id, readSheet(part(Target), styles, file, size)]),
  );
  return elements(part("workbook.xml"), "sheet").flatMap(({ id }) => sheets.get(id) ?? []);
}
