import * as z from "zod";
import { count, list, text } from "./fields.ts";

const targetFields = {
  table: text.optional().describe("With row and column: a cell."),
  row: text.optional().describe("The row's key as transcribed, its parts joined by ' / '."),
  column: text.optional(),
  line: count.optional().describe("A line of the transcription."),
  file: text.optional().describe("book.yaml, a section or a table's YAML file."),
};

export type Target = z.output<z.ZodObject<typeof targetFields>>;

const ONE_TARGET = "one place: a line, a file, or a table with its row and column";

function namesOnePlace({ table, row, column, line, file }: Target): boolean {
  const places = [table, line, file].filter((place) => place !== undefined);
  return places.length === 1 && [row, column].every((part) => (part === undefined) === (table === undefined));
}

const changeFields = {
  ...targetFields,
  from: text,
  to: text,
  times: count.default(1).describe("How often `from` stands in that place."),
};

const correction = z
  .strictObject({
    kind: z.enum(["misreading", "misprint"]),
    ...changeFields,
    why: text.min(1, "a reason"),
    confidence: z.enum(["sure", "likely"]),
    also: z
      .array(
        z
          .strictObject({ ...changeFields, from: text.optional(), to: text.optional() })
          .refine(namesOnePlace, ONE_TARGET),
      )
      .default([])
      .describe("Other places with the same error."),
  })
  .refine(namesOnePlace, ONE_TARGET);

const habit = z.strictObject({
  table: text,
  rows: list(count),
  rounding: z.enum(["three-quarters", "down", "up"]),
  why: text.min(1, "a reason"),
  confidence: z.enum(["sure", "likely"]),
});

const unexamined = z.strictObject({ table: text, row: text, column: text, found: text });

const left = z.strictObject({
  rule: text.describe('The rule that found it, or "reading" for what was found by reading.'),
  ...targetFields,
  found: text.optional().describe("The value that was examined. Another value opens the finding again."),
  expected: text.optional().describe("What the rule expected. Another value opens the finding again."),
  values: list(text).optional().describe("Instead of `found`: several values, such as words that are right."),
  why: text.min(1, "a reason"),
});

export const correctionsSchema = z.strictObject({
  corrections: z.array(correction).default([]),
  habits: z
    .array(habit)
    .default([])
    .describe("Grid rows that the book rounded in another way: one misprint for all their cells."),
  unexamined: z
    .array(unexamined)
    .default([])
    .describe("Grid deviations that print as transcribed until someone decides."),
  left: z.array(left).default([]).describe("Findings that were examined and left as they stand."),
});

export type CorrectionsFile = z.output<typeof correctionsSchema>;
