import * as z from "zod";
import { parsePageRange } from "../page-label.ts";

// YAML is read with every scalar as a string, so that 0.830 and 007 stay as typed. These fields convert.

export const text = z.string();

export const name = z.string().regex(/^[\p{L}\d][\p{L}\d._-]*$/u, "a name of letters, digits and hyphens");

export const flag = z.stringbool({ error: "true or false" });

export const count = z
  .string()
  .regex(/^\d{1,7}$/, "a whole number")
  .transform(Number);

export const decimal = z
  .string()
  .regex(/^\d{1,7}(?:[.,]\d+)?$/, "a number such as 2 or 0.9")
  .transform((digits) => Number(digits.replace(",", ".")));

export function between(least: number, most: number): typeof decimal {
  return decimal.refine((value) => value >= least && value <= most, `a number from ${least} to ${most}`);
}

export const factor = between(0.3, 8);

export const pageRange = z.string().transform((range, context) => {
  const parsed = parsePageRange(range);
  if (parsed) return parsed;
  context.issues.push({ code: "custom", input: range, message: "a page or a range of pages, such as 7, 4-6 or 60 a" });
  return z.NEVER;
});

/** A list, where one item may be written without the brackets. */
export function list<T extends z.ZodType>(item: T): z.ZodType<z.output<T>[]> {
  return z.preprocess((value) => (Array.isArray(value) ? value : [value]), z.array(item));
}

export const alignment = z.enum(["left", "centre", "right", "justify"]);

export const fontRole = z.enum(["text", "heading", "figures"]);

export const typeFields = {
  bold: flag.optional(),
  italic: flag.optional(),
  spaced: flag.optional().describe("Letter-spaced."),
  size: factor.optional().describe("Type size, as a multiple of the usual one."),
  font: fontRole.optional(),
};

export const margins = z
  .strictObject({ top: decimal, bottom: decimal, inner: decimal, outer: decimal })
  .describe("In millimetres.");
