import * as z from "zod";
import { count, flag, list, margins, name, pageRange, text } from "./fields.ts";

export const FORMAT_VERSION = 1;

const cover = z.strictObject({
  publisher: text.optional(),
  unit: text.optional().describe("The district or traffic section."),
  title: text.optional(),
  part: text.optional(),
  number: text.optional().describe("The timetable's number, as printed."),
  subtitle: text.optional(),
  validity: list(text).default([]).describe("When it is in force, one printed line each."),
  lead: text.optional().describe("The words before the list of lines."),
  lines: list(text).default([]),
  closing: list(text).default([]).describe("What follows the list of lines."),
  signature: text.optional().describe("The words under a line for the holder's name."),
});

const section = z
  .strictObject({
    id: name.describe("Names the section in references. Its text is sections/ID.md, unless it has a template."),
    title: text.optional().describe("For the bookmarks, and for a contents list that has no entries of its own."),
    pages: pageRange.optional().describe("Where it stands in print. The copy is fitted to these pages."),
    template: z.enum(["cover", "contents", "lost"]).optional().describe("Made by the style instead of from a file."),
    missing: list(z.strictObject({ title: text, pages: pageRange }))
      .default([])
      .describe("For the template lost: the pages that are not at hand."),
    follows: flag.default(false).describe("Without pages: goes on where the last section ended, not on a new page."),
    folio: flag.optional().describe("Whether page numbers are printed."),
  })
  .refine((entry) => entry.template !== "lost" || entry.missing.length > 0, {
    message: "a list of the missing pages",
    path: ["missing"],
  });

const contentsEntry = z.strictObject({
  text: text.optional(),
  heading: text.optional().describe("A centred heading within the list."),
  section: name.optional().describe("A section or an anchor, whose real pages are printed."),
  through: name.optional().describe("The last section that the entry covers."),
  pages: pageRange.optional().describe("The pages that the book's own list gives. Printed where there is no section."),
  indent: count.default(0),
  ditto: flag.default(false).describe("Sets ditto marks for the words that repeat the entry above."),
});

export const bookSchema = z.strictObject({
  format: count.refine(
    (version) => version === FORMAT_VERSION,
    `format ${FORMAT_VERSION}; a later one needs an update`,
  ),
  title: text.min(1),
  year: count.optional(),
  style: name.describe("A folder under templates/: 1919, 1931-1940 or 1962."),
  page: z
    .strictObject({
      size: text.optional().describe("A4, A5, A6, B5, B6, or width x height in millimetres."),
      margins: margins.partial().optional(),
    })
    .default({}),
  ditto: text.optional().describe("The ditto mark, where it is not the style's."),
  decimal: z.enum([",", "."]).default(",").describe("The decimal sign in print."),
  hyphenation: list(text).default([]).describe("Words with a hyphen at every place where they may break."),
  cover: cover.prefault({}),
  contents: z
    .strictObject({
      title: text.default("Innehållsförteckning."),
      column: text.default("Sid."),
      entries: z.array(contentsEntry).default([]),
    })
    .prefault({}),
  sections: z.array(section).min(1, "at least one section"),
  colophon: z
    .strictObject({
      about: list(text).default([]).describe("What this book is and where its text comes from."),
      lost: list(text).default([]).describe("What the source lacks."),
      inferred: list(text).default([]).describe("What was worked out rather than read, and from what."),
    })
    .prefault({}),
});

export type Book = z.output<typeof bookSchema>;
export type SectionEntry = Book["sections"][number];
export type ContentsEntry = Book["contents"]["entries"][number];
