import * as z from "zod";
import { alignment, between, count, decimal, flag, name, pageRange, text, typeFields } from "./fields.ts";
import { lineRange, passageCuts } from "./passage.ts";

const setting = {
  ...typeFields,
  align: alignment.optional(),
  indent: z.enum(["first", "none", "hang"]).optional(),
  left: between(0, 30).optional().describe("A left margin, in ems."),
  leading: between(0.7, 4).optional(),
  gap: decimal.optional().describe("Space before each paragraph, in ems."),
  note: flag.optional().describe("In the style's small type."),
  keep: flag.optional().describe("Stays on the page of what follows."),
};

export type Setting = z.output<z.ZodObject<typeof setting>>;

function helper<Shape extends z.ZodRawShape>(
  kind: "inline" | "block" | "wrapper",
  positional: (keyof Shape & string)[],
  shape: Shape,
): { kind: typeof kind; positional: string[]; schema: z.ZodObject<Shape, z.core.$strict> } {
  return { kind, positional, schema: z.strictObject(shape) };
}

/** The Handlebars helpers that a section may call. A wrapper is written {{#name}}…{{/name}}. */
export const HELPERS = {
  passage: helper("wrapper", ["lines", "checksum"], {
    lines: lineRange,
    checksum: text.optional(),
    ...passageCuts,
    ...setting,
    flow: z.enum(["paragraphs", "lines", "joined"]).optional(),
  }),
  set: helper("wrapper", [], setting),
  footnote: helper("wrapper", [], {}),
  turned: helper("wrapper", [], {}),
  table: helper("block", ["name"], { name: text, view: name.optional() }),
  page: helper("block", ["label"], { label: pageRange.optional(), side: z.enum(["left", "right"]).optional() }),
  space: helper("block", ["height"], { height: z.union([z.literal("fill"), between(0, 60)]).default(1) }),
  rule: helper("block", ["weight"], {
    weight: z.enum(["hair", "heavy", "double", "dotted"]).default("hair"),
    width: between(0.01, 1).default(1),
  }),
  plate: helper("block", ["height"], { height: between(1, 60).default(6), width: between(0.05, 1).default(0.5) }),
  anchor: helper("block", ["id"], { id: name }),
  contents: helper("block", [], {}),
  "page-of": helper("inline", ["id"], { id: name, printed: pageRange.optional() }),
  fraction: helper("inline", ["over", "under"], { over: text, under: text }),
  leaders: helper("inline", [], {}),
  brake: helper("inline", ["find"], {
    find: z.enum(["ratio", "weight", "force", "load-axles", "brake-axles", "speed"]),
    ratio: count.optional(),
    weight: decimal.optional(),
    force: decimal.optional(),
    "load-axles": decimal.optional(),
    "brake-axles": decimal.optional(),
    gradient: decimal.optional(),
    speed: decimal.optional(),
  }),
  trains: helper("block", ["which"], { which: z.enum(["odd", "even", "all"]).default("all") }),
  "graphic-timetable": helper("block", [], {
    line: text.optional(),
    from: between(0, 24).optional().describe("The first hour."),
    to: between(1, 48).optional().describe("The last hour."),
    hours: between(1, 24).optional().describe("Hours on each page."),
  }),
};

export type HelperName = keyof typeof HELPERS;
export type HelperArguments<Name extends HelperName> = z.output<(typeof HELPERS)[Name]["schema"]>;
