import type { Diagnostic } from "../diagnostics.ts";
import type { Edition } from "../edition/model.ts";
import type { Target } from "../edition/schema/corrections.ts";

/** What a rule found. `target` is the place as corrections.yaml names it, and stays the same in every reading. */
export interface Observation extends Omit<Diagnostic, "rule"> {
  target: Target;
}

export interface Finding extends Diagnostic {
  target: Target;
  /** False when corrections.yaml settles it. */
  open: boolean;
  settled?: "misreading" | "misprint" | "corrected" | "unexamined" | "left";
}

/** A rule looks at topics, never at a named book, and sees one reading at a time. */
export interface Rule {
  name: string;
  run: (edition: Edition) => Observation[];
}
