import * as z from "zod";
import { between, count, factor, flag, list, text, typeFields } from "./fields.ts";

/** What a column of a train page can show. */
const TRAIN_FIELDS = [
  "name",
  "signature",
  "km",
  "distance",
  "running-time",
  "line",
  "entry",
  "exit",
  "track",
  "arrival",
  "departure",
  "dwell",
  "stop",
  "unattended",
  "marks",
  "meets",
  "overtakes",
  "overtaken",
  "ratio",
  "note",
] as const;

/** What a heading can name, as {speed}. */
const TRAIN_FACTS = [
  "train",
  "kind",
  "traction",
  "from",
  "to",
  "days",
  "extra",
  "loco",
  "weight",
  "axles",
  "load-axles",
  "brake-group",
  "speed",
  "ratio",
] as const;

export type TrainField = (typeof TRAIN_FIELDS)[number];
export type TrainFact = (typeof TRAIN_FACTS)[number];

function wording(names: readonly string[]): z.ZodString {
  const isKnown = (pattern: string): boolean =>
    [...pattern.matchAll(/\{([^{}]*)\}/g)].every(([, name = ""]) => names.includes(name));
  return text.refine(isKnown, `text with any of ${names.map((name) => `{${name}}`).join(", ")}`);
}

const column = z.strictObject({
  shows: list(z.enum(TRAIN_FIELDS)),
  label: text.default(""),
  number: text.default("").describe("What stands under the label, in the row of column numbers."),
  turned: flag.optional(),
  width: between(0.3, 30).describe("Its least width, in ems."),
  grow: between(0, 20).default(1).describe("Its share of spare width."),
});

const headingLine = z.strictObject({
  parts: list(list(wording(TRAIN_FACTS))).describe("Of each part, the first wording that has all its facts is set."),
  ...typeFields,
});

/** Words that the eras share, of which a style or a book may change any. */
function words<Key extends string>(usual: Record<Key, string>): z.ZodType<Record<Key, string>> {
  const shape = Object.entries<string>(usual).map(([key, word]) => [key, text.default(word)]);
  return z.strictObject(Object.fromEntries(shape)).prefault({}) as z.ZodType<Record<Key, string>>;
}

const otherTrain = wording(["train"]);

/** trains.yaml: what differs between the eras' train pages. */
export const trainStyleSchema = z.strictObject({
  time: z.string().regex(/^h[.,:^]mm$/, "h.mm, h,mm, h:mm or h^mm"),
  "repeat-hours": flag.describe("False drops an hour that is the same as in the time before it."),
  size: factor,
  leading: factor.default(1),
  "cross-size": factor.default(1).describe("For the sign ×, which is small in some typefaces."),
  abreast: count.pipe(z.number().min(1).max(4)).describe("How many short trains may stand side by side."),
  passed: z.enum(["all", "stations"]).describe("Which of the places without a row are listed."),
  heading: z.array(headingLine).min(1),
  continued: text,
  columns: z.array(column).min(1),
  "double-track": z.enum(["lines", "bar"]),
  kinds: words({
    express: "Snälltåg",
    passenger: "Persontåg",
    mixed: "Blandat tåg",
    goods: "Godståg",
    service: "Tjänstetåg",
  }),
  tractions: words({ loco: "", railcar: "X", railbus: "Y", tractor: "Z" }),
  places: z.strictObject({ block: wording(["place"]), siding: wording(["place"]), "railbus-halt": wording(["place"]) }),
  daily: text.default("Dagligen"),
  extra: z.strictObject({ heading: text, sign: text }),
  "day-signs": z.record(text, text).describe("The sign by the number of a train that is met, for its running days."),
  overtakes: otherTrain,
  overtaken: otherTrain,
  "days-note": wording(["train", "days", "from"])
    .default("Tåg {train} från {from}: {days}.")
    .describe("For a train that is met, where no sign gives its days."),
  graphic: words({
    title: "Grafisk tidtabell",
    km: "Km",
    height: "M ö. h.",
    unattended: "obev",
    extra: "extratåg",
    unadvertised: "ej annonserat",
    early: "får gå före tiden",
    laid: "oreglerat möte",
    days: "gångdagar enligt tågets tidtabell",
    omitted: "Uppgifter som inte har fått plats",
  }),
  "brake-on-rise": flag.default(false).describe("Whether a rising gradient counts for the brake ratio too."),
});

export type TrainStyle = z.output<typeof trainStyleSchema>;
