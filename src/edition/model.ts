import type { Place } from "../diagnostics.ts";
import type { Book, SectionEntry } from "./schema/book.ts";
import type { CorrectionsFile } from "./schema/corrections.ts";
import type { HelperArguments, HelperName } from "./schema/helpers.ts";
import type { LineRange, PassageCuts } from "./schema/passage.ts";
import type { FontFiles, Style, Symbols } from "./schema/style.ts";
import type { TableSpec } from "./schema/table.ts";
import type { TrainStyle } from "./schema/trains.ts";
import type { Value, ValueType } from "./values.ts";

export const READINGS = ["transcribed", "printed", "corrected"] as const;
export type Reading = (typeof READINGS)[number];

export interface Cell {
  /** As typed, in this reading, with a ditto mark resolved. */
  text: string;
  /** Null also where a misread text is not of the column's type. */
  value: Value;
  /** The text before any correction. Keys and print rules go by this, so that they hold in every reading. */
  transcribed: string;
  place: Place;
}

export interface Row {
  /** The key columns as transcribed, in canonical spelling, joined by " / ". A repeated key gets " #2". */
  key: string;
  place: Place;
  cells: Record<string, Cell>;
}

export interface Column {
  name: string;
  type: ValueType;
  /** Named by the book, not by the topic: a locomotive class, a speed, a brake force. */
  rest: boolean;
}

export interface Table {
  name: string;
  topic: string;
  /** The header row. */
  place: Place;
  specFile: string;
  columns: Column[];
  key: string[];
  rows: Row[];
  spec: TableSpec;
}

export type HelperCall = {
  [Name in HelperName]: { name: Name; args: HelperArguments<Name>; place: Place; lastLine: number };
}[HelperName];

/** Markdown that is also a Handlebars template. */
export interface Template {
  file: string;
  text: string;
}

export interface Section extends SectionEntry {
  /** Its entry in book.yaml. */
  place: Place;
  source: Template;
  /** The helper calls whose arguments are all written out. */
  calls: HelperCall[];
}

export interface Passage extends PassageCuts {
  lines: LineRange;
  checksum?: string;
  place: Place;
  lastLine: number;
}

export interface Transcription {
  file: string;
  /** By the book's line numbers. Only the lines of passages that match their checksum are here. */
  lines: Record<number, { text: string; place: Place }>;
  /** Passages that the file no longer holds. */
  mismatched: Passage[];
}

type Placed<T> = T & { place: Place };

export type Corrections = { [List in keyof CorrectionsFile]: Placed<CorrectionsFile[List][number]>[] };
export type Correction = Corrections["corrections"][number];

export interface Design {
  style: Style;
  trains: TrainStyle;
  /** With absolute paths. */
  fonts: FontFiles;
  symbols: Symbols;
  /** By name: cover, contents, lost, colophon, errata, and whatever else the style holds. */
  templates: Record<string, Template>;
}

/** One book in one reading. */
export interface Edition {
  id: string;
  folder: string;
  reading: Reading;
  book: Book;
  bookFile: string;
  /** Where each entry of the contents list stands in book.yaml. */
  contentsPlaces?: Place[];
  design: Design;
  sections: Section[];
  tables: Table[];
  corrections: Corrections;
  transcription?: Transcription;
}
