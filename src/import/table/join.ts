import { type Note, type OcrBlock, type OcrTable, plain } from "../../transcription/blocks.ts";
import { isFootnote } from "../markdown.ts";
import { type HeadedTable, headerWording, withHeader } from "./header.ts";
import { usualKinds } from "./shifted.ts";

/** A table with the rows of all its pages. */
export interface JoinedTable extends HeadedTable {
  /** Where text stands between its rows, it is printed in parts: the first row of each. */
  starts: number[];
  /** On later pages it had only its column numbers. */
  repeatsNumbers?: boolean;
}

export interface TablePart {
  kind: "part";
  line: number;
  table: JoinedTable;
  index: number;
}

const CONTINUED = /^\(?(?:forts|vänd\b|continued|cont\.)/i;

const widthOf = ({ header }: HeadedTable): number => header.labels.length;

function goesOn(table: HeadedTable, next: HeadedTable): boolean {
  if (widthOf(table) !== widthOf(next)) return false;
  if (headerWording(next.header)) return headerWording(next.header) === headerWording(table.header);
  if (next.header.numbers) return table.header.numbers !== undefined;
  const [before, after] = [usualKinds(table.rows.slice(-20)), usualKinds(next.rows)];
  return before.every((kind, column) => !kind || !after[column] || kind === after[column] || after[column] === "empty");
}

/** A pipe table must have a header, so on a later page the OCR tool makes one of the first row. */
function asContinued(table: HeadedTable, block: OcrTable): HeadedTable | undefined {
  const readings = [block, ...(block.marked > 0 && !block.hasSpans ? [{ ...block, marked: 0 }] : [])];
  return readings.map(withHeader).find((next) => goesOn(table, next));
}

/** Joins each table with those that go on from it, past page breaks, page numbers and footnotes. */
export function joinTables<Other extends { kind: "grid" }>(
  blocks: (OcrBlock | Other)[],
  notes: Note[],
): (Exclude<OcrBlock, OcrTable> | Other | TablePart)[] {
  const joined: (Exclude<OcrBlock, OcrTable> | Other | TablePart)[] = [];
  let [open, isParted, since]: [JoinedTable | undefined, boolean, number] = [undefined, false, 0];
  for (const block of blocks) {
    if (block.kind !== "table") {
      const isAside =
        block.kind === "text" &&
        (isFootnote(block) || CONTINUED.test(plain(block.spans)) || /^\d\) /.test(plain(block.spans)));
      if (isAside) isParted = true;
      else if (block.kind !== "page" && block.kind !== "rule" && block.kind !== "comment") open = undefined;
      joined.push(block);
      continue;
    }
    const next: HeadedTable | undefined = open && asContinued(open, block);
    if (open && next) {
      notes.push({
        rule: "joined-table",
        line: block.line,
        message: `This goes on from the table on line ${open.line}, and is joined to it.`,
      });
      if (isParted)
        joined.push({ kind: "part", line: block.line, table: open, index: open.starts.push(open.rows.length) - 1 });
      else joined.push(...joined.splice(since).filter(({ kind }) => kind !== "rule"));
      open.repeatsNumbers ||= Boolean(next.header.numbers && !headerWording(next.header));
      for (const row of next.rows) open.rows.push(row);
    } else {
      open = { ...withHeader(block), starts: [0] };
      joined.push({ kind: "part", line: block.line, table: open, index: 0 });
    }
    [isParted, since] = [false, joined.length];
  }
  return joined;
}
