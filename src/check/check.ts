import type { Edition } from "../edition/model.ts";
import { inReading } from "../edition/reading.ts";
import type { Finding } from "./finding.ts";
import { checkGrids, type GridReport } from "./rules/brake-grid.ts";
import { RULES } from "./rules.ts";

export interface BookReport {
  id: string;
  grid: GridReport;
  findings: Finding[];
}

/** Every finding of a book, settled or open. `edition` is the transcribed reading. */
export function checkEdition(edition: Edition): BookReport {
  const { grid, findings } = checkGrids(edition);
  const corrected = inReading(edition, "corrected");
  const others = RULES.flatMap(({ name, run }) =>
    run(corrected).map((found) => ({ ...found, rule: name, open: true })),
  );
  return { id: edition.id, grid, findings: [...findings, ...others] };
}

/** Only what stops a build. */
export function openFindings(edition: Edition): Finding[] {
  return checkEdition(edition).findings.filter(({ open }) => open);
}
