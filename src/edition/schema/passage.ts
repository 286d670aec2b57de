import * as z from "zod";
import { text } from "./fields.ts";

export const lineRange = z
  .string()
  .regex(/^[1-9]\d{0,6}(?:-[1-9]\d{0,6})?$/, "a line or a range of lines, such as 72 or 72-78")
  .transform((range) => {
    const [first = 1, last = first] = range.split("-").map(Number);
    return { first, last };
  })
  .refine(({ first, last }) => first <= last, "a range that runs forwards");

export const passageCuts = {
  after: text.optional().describe("Only what follows the first occurrence of this."),
  before: text.optional().describe("Only what precedes the next occurrence of this."),
  repair: text.optional().describe('Mends markup or puts back a picture in every reading: "old => new ;; old => new".'),
};

export type LineRange = z.output<typeof lineRange>;
export type PassageCuts = z.output<z.ZodObject<typeof passageCuts>>;
