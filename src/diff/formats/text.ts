import {
  type CellChange,
  type Comparison,
  isAdded,
  isPaired,
  isRemoved,
  type RowPair,
  rowDiffers,
  shownText,
  type TableDiff,
} from "../model.ts";
import { isGrid } from "../sheet.ts";
import { type TrainChanges, withoutWholeTrains } from "../trains.ts";
import {
  amount,
  reasonPhrase,
  remarksOn,
  sizePhrase,
  summaryOf,
  textPlace,
  trainStatements,
  verdictOf,
} from "./phrases.ts";

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };

interface Word {
  text: string;
  style?: keyof typeof STYLES;
}

/** `tail` follows the words, and has no say in how wide their columns are. */
interface Line {
  words: Word[];
  tail?: Word;
}

// One long cell would push every other row's values out of sight.
const WIDEST_COLUMN = 44;
const BLANK = "(blank)";

/** A cell may hold line breaks, and escapes that a terminal would obey. */
function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, (control) =>
    control === "\n" ? "\\n" : `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function aligned(lines: Line[], isColoured: boolean, indent = ""): string {
  const widths: number[] = [];
  for (const { words } of lines) {
    words.forEach(({ text }, index) => {
      const { length } = printable(text);
      if (length <= WIDEST_COLUMN || !widths[index])
        widths[index] = Math.max(widths[index] ?? 0, Math.min(length, WIDEST_COLUMN));
    });
  }
  const set = ({ text, style }: Word, width = 0): string => {
    const plain = printable(text);
    const padding = " ".repeat(Math.max(0, width - plain.length));
    return (isColoured && style && plain ? `\x1b[${STYLES[style]}m${plain}\x1b[0m` : plain) + padding;
  };
  return lines
    .map(({ words, tail }) => {
      const columns = words.flatMap((word, index) => (widths[index] ? [set(word, widths[index])] : []));
      return (indent + [...columns, ...(tail ? [set(tail)] : [])].join("  ")).trimEnd();
    })
    .join("\n");
}

function changeLine(key: string, column: string, from: string, to: string, size: string, reason: string): Line {
  const words: Word[] = [
    { text: "~", style: "yellow" },
    { text: key || BLANK },
    { text: column },
    { text: from || BLANK, style: "red" },
    { text: "→" },
    { text: to || BLANK, style: "green" },
    { text: size },
  ];
  return { words, tail: { text: reason, style: "dim" } };
}

function wholeLine(isNew: boolean, key: string, text: string): Line {
  const style = isNew ? "green" : "red";
  return { words: [isNew ? "+" : "-", key || BLANK].map((word) => ({ text: word, style })), tail: { text, style } };
}

/** A grid's row is too long to list, and its ends say what it covers. */
function cellList(cells: [string, string][], isInGrid: boolean): string {
  const listed = cells.map(([column, text]) => (isInGrid ? `${text} at ${column}` : `${column}: ${text}`));
  if (!isInGrid || listed.length <= 4) return listed.join("; ");
  return `${listed[0]} … ${listed.at(-1)} (${amount(listed.length, "cell")})`;
}

function rowLines(diff: TableDiff, row: RowPair): Line[] {
  const isInGrid = isGrid(diff.topic);
  if (!isPaired(row)) {
    const cells = diff.columns
      .filter((column) => !diff.key.includes(column))
      .map((column): [string, string] => [column.name, shownText(row, column)])
      .filter(([, text]) => text);
    return [wholeLine(isAdded(row), row.key, cellList(cells, isInGrid))];
  }
  const of = (kind: CellChange["kind"]): CellChange[] => row.changes.filter((change) => change.kind === kind);
  const resized = (kind: "gained" | "dropped", verb: string): Line[] => {
    const cells = of(kind).map(({ column, from, to }): [string, string] => [
      column.name,
      kind === "gained" ? to : from,
    ]);
    if (cells.length === 0) return [];
    const words: Word[] = [{ text: "~", style: "yellow" }, { text: row.key }];
    return [{ words, tail: { text: `${verb}: ${cellList(cells, true)}`, style: kind === "gained" ? "green" : "red" } }];
  };
  return [
    ...of("changed").map((change) =>
      changeLine(row.key, change.column.name, change.from, change.to, sizePhrase(change), reasonPhrase(change)),
    ),
    ...resized("gained", "grew"),
    ...resized("dropped", "shrank"),
  ];
}

function tableLines(diff: TableDiff, trains: TrainChanges | undefined): Line[][] {
  const columns = (isNew: boolean): Line[] => {
    const names = diff.columns.filter(isNew ? isAdded : isRemoved).map(({ name }) => name);
    return names.length > 0 ? [wholeLine(isNew, names.length > 1 ? "columns" : "column", names.join(", "))] : [];
  };
  const rows = withoutWholeTrains(diff, diff.rows.filter(rowDiffers), trains).flatMap((row) => rowLines(diff, row));
  const hasChanges = rows.some(({ words }) => words.length > 2);
  const labels = ["", diff.key.map(({ name }) => name).join(" / "), ...(hasChanges ? ["column", "A", "", "B"] : [])];
  const header: Line = { words: labels.map((text) => ({ text, style: "dim" })) };
  return [
    remarksOn(diff).map((text) => ({ words: [], tail: { text } })),
    [...columns(true), ...columns(false)],
    rows.length > 0 ? [header, ...rows] : [],
  ];
}

/** A summary, then the rows of each table that differs. */
export function toText(comparison: Comparison, isColoured = false): string {
  const { a, b, tables, trains, text } = comparison;
  const statements = (list: { subject: string; words: string }[], style?: Word["style"]): Line[] =>
    list.map(({ subject, words }) => ({ words: [{ text: subject, style }], tail: { text: words } }));
  const section = (title: string, groups: Line[][]): string => {
    const body = groups.filter((lines) => lines.length > 0).map((lines) => aligned(lines, isColoured, "  "));
    const heading = aligned([{ words: [{ text: title, style: "bold" }] }], isColoured);
    return body.length > 0 ? [heading, ...body].join("\n") : "";
  };
  const sides = [
    { subject: "A", words: a.label },
    { subject: "B", words: b.label },
  ];
  const corrections = text.map((change) =>
    changeLine(textPlace(change), "", change.from, change.to, "", `${change.kind}: ${change.why}`),
  );
  return [
    aligned(statements(sides, "bold"), isColoured),
    verdictOf(comparison) ?? aligned(statements(summaryOf(comparison), "bold"), isColoured),
    section("Trains", [statements(trains ? trainStatements(trains) : [])]),
    ...tables.map((diff) => section(diff.topic, tableLines(diff, trains))),
    section("Text", [corrections]),
  ]
    .filter(Boolean)
    .join("\n\n");
}
