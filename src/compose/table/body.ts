import type { Row, Table } from "../../edition/model.ts";
import type { RowRule, View, ViewGroup } from "../../edition/schema/view.ts";
import { meets } from "../../edition/views.ts";
import type { Context } from "../context.ts";
import { cellDitto, wordDittos } from "../dittos.ts";
import type { Inline, TableCell, Type } from "../document.ts";
import { plainText } from "../rich-text.ts";
import type { PrintedColumn } from "./columns.ts";
import { compilePattern, fieldsOf, type Pattern } from "./pattern.ts";
import { identity, recordsOf } from "./records.ts";
import { emptySlots, type SlotRow } from "./slots.ts";
import { type Fill, patternFiller } from "./values.ts";

type Opening = Pick<ViewGroup, "rule" | "space" | "break">;

function typeOf({ bold, italic, spaced, size, font }: Type, base: Type = {}): Type {
  return {
    bold: bold ?? base.bold,
    italic: italic ?? base.italic,
    spaced: spaced ?? base.spaced,
    size: size ?? base.size,
    font: font ?? base.font,
  };
}

/** What a row's rules say of one of its cells. */
interface Ruling {
  own?: NonNullable<RowRule["cells"]>[string];
  type: Type;
  isFull?: boolean;
}

function rulingOf(rules: RowRule[], column: PrintedColumn, index: number): Ruling {
  const ruling: Ruling = { own: undefined, type: column, isFull: false };
  for (let at = 0; at < rules.length; at++) {
    const rule = rules[at] as RowRule;
    ruling.own = rule.cells?.[index + 1] ?? ruling.own;
    if (rule.columns && !rule.columns.includes(index + 1)) continue;
    ruling.type = typeOf(rule, ruling.type);
    ruling.isFull ||= rule.full;
  }
  if (ruling.own) ruling.type = typeOf(ruling.own, ruling.type);
  return ruling;
}

function open(row: SlotRow, opening: Opening): void {
  row.rule = opening.rule ?? row.rule;
  row.space = opening.space ?? row.space;
  row.pageBreak ||= opening.break === "page";
  row.blockBreak ||= opening.break === "block";
}

function headingRow(group: ViewGroup, record: Row, width: number, fill: Fill): SlotRow | undefined {
  const content = group.heading === undefined ? undefined : fill([compilePattern(group.heading)], record);
  if (!content) return undefined;
  const start = Math.min(group.column, width) - 1;
  const columns = Math.min(group.span ?? width, width - start);
  const slots: SlotRow["slots"] = emptySlots(width, record.place);
  slots.fill(null, start, start + columns);
  slots[start] = {
    content,
    place: record.place,
    columns,
    align: group.align ?? (columns > 1 ? "centre" : "left"),
    heads: true,
    ...typeOf(group),
  };
  return { slots, keep: true };
}

/** A cell that no pattern fills is empty, which is a fault if a value would be lost by it. */
function unfilled({ problems }: Context, patterns: Pattern[], record: Row): Inline[] {
  for (const pattern of patterns) {
    const lost = record.cells[fieldsOf(pattern).find(({ key }) => record.cells[key]?.text)?.key ?? ""];
    if (!lost?.text) continue;
    problems.push({
      rule: "unprinted-value",
      place: lost.place,
      message: "This value would not be printed, since its pattern needs another that is empty.",
      found: lost.text,
      expected: `values for ${fieldsOf(pattern)
        .map(({ key }) => key)
        .join(" and ")}`,
      hint: "Put the part that may be empty in [brackets], or add a second pattern.",
    });
    break;
  }
  return [];
}

function withPicturesAt(size: number, content: Inline[]): Inline[] {
  return content.map((inline) => (inline.kind === "symbol" ? { ...inline, size } : inline));
}

function repeatedForm(column: PrintedColumn, content: Inline[], above: Inline[], mark: string): Inline[] | undefined {
  if (column.once) return plainText(content) === plainText(above) ? [] : undefined;
  return column.ditto && (column.ditto === "cell" ? cellDitto : wordDittos)(content, above, column.mark ?? mark);
}

/** The rows under the header: records, with the headings of their groups. */
export function bodyRows(context: Context, table: Table, view: View, columns: PrintedColumn[]): SlotRow[] {
  const fill = patternFiller(context, table, view);
  const records = recordsOf(table, view);
  const rows: SlotRow[] = [];
  const headColumn = columns.findIndex(({ source }) => source !== undefined && table.key.includes(source));
  let above: SlotRow["slots"] = [];
  let rulesAbove: RowRule[] = [];
  /** For each column, the cell that reaches down into the next row and how many rows it has left. */
  let reaching: ({ cell: TableCell; left: number; merged?: string } | undefined)[] = [];

  const recordRow = (record: Row, rules: RowRule[]): SlotRow["slots"] => {
    const slots: SlotRow["slots"] = [];
    columns.forEach((column, index) => {
      const merged = column.merge && identity(record, column.merge);
      const upper = reaching[index];
      if (upper && (upper.left > 0 || (merged?.trim() && upper.merged === merged))) {
        upper.left--;
        upper.cell.brace ??= column.brace;
        upper.cell.rows = (upper.cell.rows ?? 1) + 1;
        for (let covered = 0; covered < (upper.cell.columns ?? 1); covered++) slots[index + covered] = null;
      }
      if (slots[index] === null) return;
      const { own, type, isFull } = rulingOf(rules, column, index);
      const patterns = own?.cell?.map((source) => compilePattern(source)) ?? column.patterns;
      const filled = fill(patterns, record) ?? unfilled(context, patterns, record);
      const content = column.pictures ? withPicturesAt(column.pictures, filled) : filled;
      const blocked = own?.span ? reaching.findIndex((other, at) => at > index && other && other.left > 0) : -1;
      const span = Math.min(own?.span ?? 1, (blocked < 0 ? columns.length : blocked) - index);
      const upperContent = isFull ? undefined : above[index]?.content;
      const cell: TableCell = {
        content,
        repeated:
          upperContent && content.length > 0 ? repeatedForm(column, content, upperContent, context.ditto) : undefined,
        place: record.cells[column.source ?? ""]?.place ?? record.place,
        columns: span,
        align: own?.align ?? (span > 1 && column.align === "decimal" ? "centre" : column.align),
        valign: own?.valign ?? column.valign,
        leaders: own?.leaders ?? column.leaders,
        brace: own?.brace ?? (column.merge ? undefined : column.brace),
        between: column.between,
        heads: index === headColumn,
        bold: type.bold,
        italic: type.italic,
        spaced: type.spaced,
        size: type.size,
        font: type.font,
      };
      slots[index] = cell;
      for (let covered = 1; covered < span; covered++) {
        slots[index + covered] = null;
        reaching[index + covered] = undefined;
      }
      reaching[index] = { cell, left: (own?.rows ?? 1) - 1, merged };
    });
    return slots;
  };

  records.forEach((record, index) => {
    const previous = records[index - 1];
    const rules = view.rows?.filter((rule) => meets(table, record, rule.where)) ?? [];
    const groups =
      view.groups?.filter(
        (group) =>
          meets(table, record, group.where) &&
          (!previous || identity(previous, group.by) !== identity(record, group.by)),
      ) ?? [];
    const headings = groups.flatMap((group) => headingRow(group, record, columns.length, fill) ?? []);
    const openings: Opening[] = [...groups, ...rules.filter((rule) => !rulesAbove.includes(rule))];
    const breaks = openings.some((opening) => opening.break);
    if (headings.length > 0 || breaks) reaching = [];
    if (breaks || groups.some((group) => group.rule || group.space || (group.heading && group.span !== 1))) above = [];
    const row: SlotRow = { slots: recordRow(record, rules) };
    const first = headings[0] ?? row;
    if (view.lines && index % view.lines === 0) first.rule = "hair";
    for (const opening of openings) open(first, opening);
    rows.push(...headings, row);
    above = row.slots;
    rulesAbove = rules;
  });
  for (let blank = 0; blank < (view.blank ?? 0); blank++)
    rows.push({ slots: emptySlots(columns.length, table.place), rule: view.lines ? "hair" : undefined });
  return rows;
}
