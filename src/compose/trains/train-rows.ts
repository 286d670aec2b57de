import type { TrainField, TrainStyle } from "../../edition/schema/trains.ts";
import { numberIn, textIn } from "../../edition/tables.ts";
import { LOST, parseValue } from "../../edition/values.ts";
import { encountersOf } from "../../trains/meets.ts";
import { type Call, isTimed, onTheClock, type Site, type Train } from "../../trains/model.ts";
import { timetableOf } from "../../trains/read.ts";
import type { Context } from "../context.ts";
import type { Inline, TableCell, Type } from "../document.ts";
import { timeInlines, valueInlines } from "../figures.ts";
import { text } from "../rich-text.ts";
import { encounterInlines } from "./meet-marks.ts";
import type { Notes } from "./notes.ts";
import { joined, SIGNS, signInline, THIN_SPACE, worded } from "./wording.ts";

/** One printed row, with what it needs to know of the rows above it. */
interface Entry {
  call: Call;
  /** Metres from the row above, and minutes from the last time above. */
  distance?: number;
  runningTime?: number;
  /** The last time above, for an hour that repeats. */
  timeAbove?: number;
  /** Only where it changes. */
  ratio?: number;
}

export function isMinor({ kind }: Site): boolean {
  return kind === "halt" || kind === "railbus-halt" || kind === "siding";
}

function entriesOf({ edition }: Context, { calls }: Train, ratios: (number | undefined)[]): Entry[] {
  const encounters = encountersOf(timetableOf(edition));
  const isListed = (call: Call): boolean =>
    edition.design.trains.passed === "all" || !isMinor(call.site) || call.source !== undefined || encounters.has(call);
  const entries: Entry[] = [];
  let [distance, timeAbove]: [number, number | undefined] = [0, undefined];
  calls.forEach((call, index) => {
    distance += call.inward?.section.length ?? 0;
    if (isListed(call)) {
      const runningTime = isTimed(call) && timeAbove !== undefined ? call.from - timeAbove : undefined;
      entries.push({ call, distance: distance || undefined, runningTime, timeAbove });
      [distance, timeAbove] = [0, isTimed(call) ? call.until : timeAbove];
    }
    // A row's ratio must hold as far as the next row, past any place that is left out.
    const [entry, ratio] = [entries.at(-1), ratios[index]];
    if (entry && ratio !== undefined) entry.ratio = Math.max(entry.ratio ?? 0, ratio);
  });
  return entries.map((entry, index) =>
    entry.ratio === entries[index - 1]?.ratio ? { ...entry, ratio: undefined } : entry,
  );
}

function timeOf(
  style: TrainStyle,
  { call, timeAbove }: Entry,
  event: "arrival" | "departure",
  ring: boolean,
): Inline[] {
  const minutes = call[event];
  if (minutes === undefined) return [];
  const clock = onTheClock(minutes, event);
  const above = event === "departure" ? (call.arrival ?? timeAbove) : timeAbove;
  const repeatsHour = above !== undefined && clock % 60 > 0 && Math.floor(above / 60) === Math.floor(minutes / 60);
  const parts = timeInlines(clock, style.time).flatMap((part): Inline[] => {
    const [, hour, digits] = (part.kind === "text" && /^(\d+\D)(\d\d)$/.exec(part.text)) || [];
    return hour && digits && (ring || !style["repeat-hours"]) ? [text(hour), text(digits)] : [part];
  });
  if (ring) parts.splice(1, 0, text(SIGNS.o, { size: 0.9 }));
  // The first and last times are always written out.
  return !style["repeat-hours"] && repeatsHour && call.inward && call.onward ? parts.slice(1) : parts;
}

function fieldOf(context: Context, notes: Notes, entry: Entry, field: TrainField, shows: TrainField[]): Inline[] {
  const { edition } = context;
  const { trains: style } = edition.design;
  const { call } = entry;
  const { site, source, signs, arrival, departure } = call;
  const plain = (value: string | number | undefined): Inline[] => (value === undefined ? [] : [text(String(value))]);
  const ringInTime =
    signs.includes("o") && arrival !== undefined && shows.includes("arrival") && shows.includes("stop");
  switch (field) {
    case "name":
    case "signature": {
      const wording = (style.places as Record<string, string>)[site.kind] ?? "{place}";
      return worded(wording, { place: site[field] }) ?? [];
    }
    case "km": {
      const km = (call.inward?.to ?? call.onward?.from)?.km;
      return plain(km === undefined ? km : (km / 1000).toFixed(1).replace(".", edition.book.decimal));
    }
    case "distance":
      return valueInlines(
        "number",
        entry.distance ? (entry.distance / 1000).toFixed(1) : "",
        "0",
        edition.book.decimal,
      );
    case "running-time":
      return plain(entry.runningTime);
    case "arrival":
    case "departure": {
      const { before = "", bare, after = "" } = parseValue("time", source?.row.cells[field]?.text ?? "") ?? {};
      const time = bare === LOST ? plain(LOST) : timeOf(style, entry, field, ringInTime && field === "arrival");
      return joined([plain(before || undefined), time, plain(after || undefined)], THIN_SPACE);
    }
    case "dwell":
      return plain(arrival !== undefined && departure !== undefined ? departure - arrival || undefined : undefined);
    case "stop":
      return joined(
        signs
          .filter((sign) => sign !== "unattended" && !(sign === "o" && ringInTime))
          .map((sign) => [signInline(SIGNS[sign], style)]),
        THIN_SPACE,
      );
    case "unattended":
      return plain(signs.includes("unattended") || (site.unattended && !isMinor(site)) ? SIGNS.unattended : undefined);
    case "meets":
    case "overtakes":
    case "overtaken": {
      const encounters = encountersOf(timetableOf(edition)).get(call) ?? [];
      const own = encounters.filter(({ kind }) => kind === field);
      return joined(
        own.map((encounter) => encounterInlines(style, notes, call, encounter)),
        ", ",
      );
    }
    case "ratio":
      return plain(entry.ratio);
    case "note": {
      const note = source && textIn(source.row, "note");
      return note ? [notes.mark([text(note)])] : [];
    }
    case "line":
      return [];
    default:
      return plain(source?.row.cells[field]?.text || undefined);
  }
}

/** Stations are upright, other places small and italic, and junctions bold. */
function placeType(site: Site): Type {
  return isMinor(site) ? { italic: true, size: 0.88 } : { bold: site.kind === "junction" };
}

const FIGURES: TrainField[] = ["arrival", "departure", "km", "distance", "running-time", "ratio"];

function cellOf(context: Context, notes: Notes, entry: Entry, shows: TrainField[]): TableCell {
  const { trains: style } = context.edition.design;
  const { site, source, inward, onward, arrival, departure } = entry.call;
  const place = (source ?? site.source).row.place;
  const has = (...fields: TrainField[]): boolean => fields.some((field) => shows.includes(field));
  const parts = shows.map((field) => fieldOf(context, notes, entry, field, shows));
  const cell = { content: context.enrich(joined(parts, has("meets") ? ", " : THIN_SPACE)), place };
  if (has("line")) {
    const track = (onward ?? inward)?.section.track ?? "single";
    return {
      ...cell,
      strokes: track === "single" ? 1 : 2,
      solid: track === "double" && style["double-track"] === "bar",
    };
  }
  if (has("name", "signature")) return { ...cell, ...placeType(site), heads: true, leaders: has("name") };
  if (has("meets", "overtakes", "overtaken")) return { ...cell, align: "centre", size: 0.92 };
  if (!has(...FIGURES)) return { ...cell, align: "centre" };
  const isTime = has("arrival", "departure");
  const stops = arrival !== undefined || !inward || entry.call.signs.some((sign) => sign.startsWith("("));
  return {
    ...cell,
    font: "figures",
    align: isTime && !style["repeat-hours"] ? "right" : "decimal",
    // The times that the crew acts on stand out from those at which the train passes.
    bold: isTime && stops && (has("departure") ? departure !== undefined : !onward),
  };
}

/** A train's cells, a row for each place. `derived` is its brake ratio from each call, where the book can give it. */
export function trainRows(
  context: Context,
  notes: Notes,
  train: Train,
  derived?: (number | undefined)[],
): TableCell[][] {
  let stated: number | undefined;
  const ratios = train.calls.map(({ source, onward }, index) => {
    stated = (source && numberIn(source.row, "ratio")) ?? stated ?? numberIn(train.source.row, "ratio");
    return onward && (derived?.[index] ?? stated);
  });
  const { columns } = context.edition.design.trains;
  return entriesOf(context, train, ratios).map((entry) =>
    columns.map(({ shows }) => cellOf(context, notes, entry, shows)),
  );
}
