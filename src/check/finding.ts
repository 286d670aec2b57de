import type { Diagnostic, Place } from "../diagnostics.ts";
import type { Edition, Reading, Row, Table } from "../edition/model.ts";
import type { Target } from "../edition/schema/corrections.ts";

/** What a rule found. `target` is the place as corrections.yaml names it, and stays the same in every reading. */
export interface Observation extends Omit<Diagnostic, "rule"> {
  target: Target;
}

export interface Finding extends Diagnostic {
  target: Target;
  /** False when corrections.yaml settles it. */
  open: boolean;
  settled?: "misreading" | "misprint" | "unexamined" | "left";
  /** The reason that corrections.yaml gives. */
  why?: string;
  /** The readings that hold the fault. */
  readings?: Reading[];
}

/** A rule looks at topics, never at a named book, and sees one reading at a time. */
export interface Rule {
  name: string;
  run: (edition: Edition) => Observation[];
  /** How the hint leaves a finding: by its value and what was expected, or in a list of values. Else by its value. */
  leftBy?: "both" | "values";
}

/** One cell, as both a place in a file and a target in corrections.yaml. */
export function cellAt(table: Table, row: Row, column: string): { place: Place; target: Target } {
  return { place: { ...row.place, column }, target: { table: table.name, row: row.key, column } };
}
