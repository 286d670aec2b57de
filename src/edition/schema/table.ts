import * as z from "zod";
import { VALUE_TYPES } from "../values.ts";
import { count, list, name, text } from "./fields.ts";
import { lineRange, passageCuts } from "./passage.ts";
import { viewSchema } from "./view.ts";

const valueType = z.enum(VALUE_TYPES);

const byRatio = z.record(z.string().regex(/^\d+$/, "a brake ratio"), count);

const grid = z.strictObject({
  formula: z.enum(["tons", "axles"]),
  caps: byRatio.default({}).describe("Axles: the most load axles of each row, at which the row ends."),
  ends: byRatio.default({}).describe("The last column of each row. With it, a dropped or added cell is found too."),
  reconstructed: list(count).default([]).describe("Lost columns, computed for the rows that have a cap, and marked."),
});

const cellPassage = z.strictObject({
  row: text,
  column: text,
  lines: lineRange,
  checksum: text.optional(),
  ...passageCuts,
});

/** tables/NAME.yaml, which a table under a known topic can do without. */
export const tableSchema = z.strictObject({
  topic: name.optional().describe("Needed only where the file's name does not start with it."),
  columns: z.record(text, valueType).default({}).describe("The types of the columns that the topic does not give."),
  rest: valueType.optional().describe("The type of every other column."),
  key: list(text).optional().describe("The columns that tell one row from another."),
  grid: grid.optional(),
  passages: z.array(cellPassage).default([]).describe("Cells that restate running text of the transcription."),
  print: viewSchema.default({}),
  views: z.record(name, viewSchema).default({}).describe("Other ways to print it. Each inherits from `print`."),
});

export type TableSpec = z.output<typeof tableSchema>;
