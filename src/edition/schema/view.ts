import * as z from "zod";
import { between, count, decimal, factor, flag, fontRole, list, name, text, typeFields } from "./fields.ts";

const condition = z
  .record(text, list(text))
  .describe(
    'Column: value or list of values. "*" is any value, "" none, "4..25" a range, "!x" all but x; "#" is the row number.',
  );

const rule = z.enum(["none", "hair", "heavy", "double"]);

const span = between(1, 500).transform(Math.round);

const cellFields = {
  ...typeFields,
  cell: list(text)
    .optional()
    .describe("Patterns such as 'kmp {from}—{to}[ ({reason})]'; the first with all its values is set."),
  align: z.enum(["left", "centre", "right", "justify", "decimal"]).optional(),
  valign: z.enum(["top", "middle", "bottom"]).optional(),
  leaders: flag.optional(),
  brace: z
    .enum(["left", "right"])
    .optional()
    .describe("A brace at this side, where the cell is two lines high or more."),
};

const column = z.strictObject({
  ...cellFields,
  label: list(text)
    .default([])
    .describe("The header, from the top level down. Neighbours that begin alike are joined."),
  band: text.optional().describe("A header row under the labels. Neighbours with the same band are joined."),
  turned: flag.default(false).describe("Turns the label's last level to read upwards."),
  number: text.optional().describe("The column's number, where it is not its position."),
  each: list(text)
    .optional()
    .describe('One printed column for each of these data columns, "rest" or a range "10..155".'),
  ditto: z
    .enum(["cell", "words"])
    .optional()
    .describe("Ditto marks for a cell, or for each word, that repeats the row above."),
  mark: text.optional().describe("This column's ditto mark."),
  once: flag.default(false).describe("Leaves a repeated value blank."),
  merge: list(text).optional().describe("Joins cells down the rows while these data columns stay the same."),
  between: flag.default(false).describe("Half a row down, between this row and the next."),
  arrow: z.enum(["up", "down"]).optional(),
  width: decimal.optional().describe("A fixed width, in ems."),
  grow: decimal.optional().describe("This column's share of spare width."),
  wrap: flag.optional(),
  pictures: factor.optional().describe("The size of the symbols in its cells, as a multiple of the text's."),
  edge: rule.optional().describe("The rule at the left."),
});

const group = z.strictObject({
  ...typeFields,
  by: list(text).describe("A new group starts where one of these columns changes."),
  where: condition.optional(),
  heading: text.optional().describe("A pattern. No heading is set where its values are missing."),
  column: span.default(1).describe("The printed column where the heading starts."),
  span: span.optional().describe("How many columns the heading covers; all that follow if not given."),
  align: z.enum(["left", "centre", "right"]).optional(),
  rule: rule.optional().describe("The rule between two groups."),
  space: decimal.optional().describe("Space between two groups, in ems."),
  break: z.enum(["page", "block"]).optional(),
});

const rowRule = z.strictObject({
  ...typeFields,
  where: condition,
  columns: list(count).optional().describe("The printed columns that the type and `full` apply to; all if not given."),
  full: flag.optional().describe("No ditto marks."),
  break: z.enum(["page", "block"]).optional().describe("Before the first of a run of matching rows."),
  rule: rule.optional().describe("Before the first of a run of matching rows."),
  space: decimal.optional().describe("Before the first of a run of matching rows."),
  cells: z
    .record(
      z.string().regex(/^\d+$/, "a printed column's number"),
      z.strictObject({ ...cellFields, span: span.optional(), rows: span.optional() }),
    )
    .optional(),
});

/** How a table is printed. Nothing here changes its data. */
export const viewSchema = z.strictObject({
  columns: z.array(column).min(1).optional(),
  where: condition.optional(),
  formats: z
    .record(text, text)
    .optional()
    .describe('By data column or "rest": 1 000, 0,0, 0+000, 0.000, h,mm, h^mm, 0:1000 or typed.'),
  frame: z
    .enum(["box", "open", "none"])
    .optional()
    .describe("open has no rules at the sides; none has no rules at all."),
  lines: between(1, 100).optional().describe("A hairline after every so many rows."),
  width: z.enum(["full", "natural"]).optional(),
  size: factor.optional(),
  leading: factor.optional(),
  font: fontRole.optional(),
  numbers: z.enum(["above", "below"]).optional().describe("A header row of column numbers."),
  repeat: z.enum(["header", "numbers", "none"]).optional().describe("What stands over the table on later pages."),
  blocks: between(1, 6).optional().describe("Sets the rows in blocks side by side."),
  beside: name.optional().describe("Another view, set to the right of this one."),
  closing: z
    .record(text, text)
    .optional()
    .describe("{from: to} ends each chain of stretches with a row for its last place."),
  pair: z
    .strictObject({ by: text, on: list(text) })
    .optional()
    .describe("Joins rows that agree in `on`; a pattern then reaches each as {column@value of by}."),
  groups: z.array(group).optional(),
  rows: z.array(rowRule).optional(),
  blank: between(0, 200).optional().describe("Empty rows at the end, for a form."),
});

export type View = z.output<typeof viewSchema>;
export type ViewColumn = z.output<typeof column>;
export type ViewGroup = z.output<typeof group>;
export type RowRule = z.output<typeof rowRule>;
export type Condition = z.output<typeof condition>;
