import * as z from "zod";
import { alignment, between, decimal, flag, fontRole, list, margins, name, text, typeFields } from "./fields.ts";

const heading = z.strictObject({ ...typeFields, align: alignment, before: decimal, after: decimal });

/** Type sizes and rules are in points; indents and spaces in ems. */
export const styleSchema = z.strictObject({
  page: z.strictObject({ size: text, margins }),
  fonts: z.strictObject({ text: name, heading: name, figures: name }),
  size: between(4, 24),
  leading: between(0.9, 3),
  indent: decimal,
  gap: decimal.describe("Space between paragraphs."),
  small: between(0.5, 1).describe("The size of notes, as a share of the text's."),
  points: z.enum(["run-in", "hanging"]).describe("How numbered points are set."),
  ditto: text,
  headings: z.array(heading).min(1),
  table: z.strictObject({
    font: fontRole.default("text").describe("The face of tables with a frame."),
    size: between(4, 24),
    header: between(0.5, 1.5).describe("The size of header cells, as a share of the body's."),
    leading: between(0.9, 3),
    padding: decimal,
    heavy: decimal,
    hair: decimal,
    stretch: decimal.describe("How much each row may grow to fill a page."),
  }),
  folio: z.strictObject({
    edge: z.enum(["top", "bottom"]),
    align: z.enum(["centre", "outer"]),
    text,
    bold: flag,
    font: fontRole.default("text"),
  }),
  fit: z
    .strictObject({
      tightest: between(0.5, 1),
      loosest: between(1, 1.5),
      smallest: between(3, 12).describe("The smallest type size in a table."),
      narrowest: between(0.5, 1).describe("How far a table's type may be condensed."),
    })
    .describe("The limits within which copy is fitted to its pages."),
});

const family = z.strictObject({
  regular: text,
  bold: text.optional(),
  italic: text.optional(),
  "bold-italic": text.optional(),
});

export const fontsSchema = z.strictObject({
  families: z.record(name, family).default({}),
  fallback: list(name).default([]).describe("Families to try, in order, for a character that a face lacks."),
});

/** Paths are SVG, in hundredths of an em, from the left end of the baseline with y downwards. */
export const symbolsSchema = z.record(
  name,
  z.strictObject({
    meaning: text,
    characters: text.default("").describe("Characters that are always drawn as this symbol."),
    width: decimal,
    height: decimal,
    stroke: text.optional(),
    fill: text.optional(),
    weight: decimal.default(6),
    letter: text.optional().describe("A letter set in the middle."),
  }),
);

export type Style = z.output<typeof styleSchema>;
export type FontFiles = z.output<typeof fontsSchema>;
export type Symbols = z.output<typeof symbolsSchema>;
