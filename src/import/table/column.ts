import { parseValue, type ValueType } from "../../edition/values.ts";
import { DITTO_MARK, hasDitto, isFigure, withoutLeaders } from "./cell-text.ts";
import { type Resolved, resolveDittos, wouldHideWords } from "./dittos.ts";

/** One column's data, and what it takes to print it as it stood. Rows are indexes into `values`. */
export interface ReadColumn {
  values: string[];
  type: ValueType;
  isFigures: boolean;
  leaders: boolean;
  ditto?: "cell" | "words";
  /** Rows that spell out what they repeat. */
  full: number[];
  /** Rows with a ditto mark that stays as typed. */
  unresolved: number[];
  /** As in "40 km." over "60 »": the unit, its mark, and the rows that have the unit itself. */
  unit?: { word: string; mark: string; rows: number[] };
}

function splitUnit(texts: string[]): Pick<ReadColumn, "values" | "unit"> | undefined {
  const matches = texts.map((text) => /^(\**\d[\d,.]*) ([\p{L}./]+|[»›„”"])$/u.exec(text));
  if (matches.some((match, row) => !match && texts[row])) return undefined;
  const endings = [...new Set(matches.flatMap((match) => match?.[2] ?? []))];
  const [word, ...others] = endings.filter((ending) => !DITTO_MARK.test(ending));
  const mark = endings.find((ending) => DITTO_MARK.test(ending));
  if (!word || !mark || others.length > 0) return undefined;
  const rows = matches.flatMap((match, row) => (match?.[2] === word ? [row] : []));
  return { values: matches.map((match) => match?.[1] ?? ""), unit: { word, mark, rows } };
}

/** A type only where every cell has it beyond doubt: "1,200" may be a decimal or twelve hundred. */
function typeOf(values: string[]): ValueType {
  const figures = values.filter((value) => /\d/.test(value));
  const all = (type: ValueType): boolean => values.every((value) => parseValue(type, value));
  if (figures.length === 0 || figures.some((value) => /[.,]\d{3}|^0\d/.test(value))) return "text";
  if (figures.every((value) => value.includes("+"))) return all("km") ? "km" : "text";
  if (!figures.some((value) => /[.,]/.test(value)) && all("integer")) return "integer";
  // With two decimals throughout, as in 6.05, it may as well be a time.
  return all("number") && !figures.every((value) => /[.,][0-5]\d$/.test(value)) ? "number" : "text";
}

/** `headings` are the rows that head a group, which dittos reach past. */
export function readColumn(texts: string[], headings: Set<number>): ReadColumn {
  const bare = texts.map(withoutLeaders);
  const dotted = texts.filter((text, row) => text.length - (bare[row]?.length ?? 0) >= 3).length;
  const leaders = dotted > 0 && dotted >= texts.filter(Boolean).length / 8;
  const typed = leaders ? bare : texts;
  const split = splitUnit(typed);
  const cells: Resolved[] = [];
  const unresolved: number[] = [];
  let above = "";
  (split?.values ?? typed).forEach((text, row) => {
    const resolved = resolveDittos(text, above);
    if (hasDitto(resolved.text)) unresolved.push(row);
    cells.push(resolved);
    if (!headings.has(row)) above = resolved.text;
  });
  const values = cells.map(({ text }) => text);
  const isByWords = cells.some(({ marks }) => marks !== "all" && marks.length > 0);
  const ditto = isByWords ? "words" : cells.some(({ marks }) => marks === "all") ? "cell" : undefined;
  const own = values.filter((value, row) => /[\p{L}\d]/u.test(value) && !headings.has(row));
  return {
    values,
    type: typeOf(values),
    isFigures:
      own.length > 0 && own.filter((value) => isFigure(value) && value.length <= 12).length >= 0.8 * own.length,
    leaders,
    ditto,
    full: cells.flatMap((cell, row) => (ditto && wouldHideWords(cell, values[row - 1] ?? "", ditto) ? [row] : [])),
    unresolved,
    unit: split?.unit,
  };
}
