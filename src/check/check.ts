import { type Change, changesIn } from "../edition/changes.ts";
import { type Edition, READINGS, type Reading } from "../edition/model.ts";
import { inReading } from "../edition/reading.ts";
import type { Finding, Rule } from "./finding.ts";
import { foundByReading, identityOf, leaves, settlingHint, staleEntries } from "./left.ts";
import { checkGrids, GRID_RULE, type GridReport } from "./rules/brake-grid.ts";
import { RULES } from "./rules.ts";

export interface BookReport {
  id: string;
  grid: GridReport;
  findings: Finding[];
}

function observe(edition: Edition, rules: Rule[]): Map<string, Finding> {
  const findings = rules.flatMap(({ name, run }) => run(edition).map((seen) => ({ ...seen, rule: name, open: true })));
  return new Map(findings.map((finding) => [identityOf(finding), finding]));
}

/** What no correction removes: each finding is open, or examined and left. */
function remaining(transcribed: Edition, rules: Rule[]): Omit<BookReport, "id"> {
  const { grid, findings: inGrids } = checkGrids(transcribed);
  const observed = [...observe(inReading(transcribed, "corrected"), rules).values()];
  const judged = observed.map((finding): Finding => {
    const entry = transcribed.corrections.left.find((left) => leaves(left, finding));
    if (entry) return { ...finding, hint: undefined, open: false, settled: "left", why: entry.why };
    if (finding.rule === "transcription") return finding;
    return { ...finding, hint: settlingHint(finding, rules.find(({ name }) => name === finding.rule)?.leftBy) };
  });
  const findings = [...inGrids, ...judged];
  const names = [GRID_RULE, ...rules.map(({ name }) => name)];
  return {
    grid,
    findings: [...findings, ...foundByReading(transcribed), ...staleEntries(transcribed, findings, names)],
  };
}

/** The reason of the correction that removed a finding: one of either value, on either side of the contradiction. */
function reasonFor(transcribed: Edition, finding: Finding, kind: string): string | undefined {
  const { target, place, related = [], found = "", expected = "" } = finding;
  const isInvolved = (change: Change): boolean => {
    if (change.table === undefined) return change.line === target.line && change.file === target.file;
    const row = transcribed.tables
      .find(({ name }) => name === change.table)
      ?.rows.find(({ key }) => key === change.row);
    return [place, ...related].some(({ file, line }) => file === row?.place.file && line === row.place.line);
  };
  const changes = changesIn(transcribed, "corrected").filter(
    (change) => change.correction.kind === kind && isInvolved(change),
  );
  const quotes = ({ from }: Change): boolean =>
    [found, expected].some((value) => value !== "" && (from.includes(value) || value.includes(from)));
  const isFigure = ({ from }: Change): boolean => /^\d/.test(from) && /^\d/.test(found);
  return (changes.find(quotes) ?? changes.find(isFigure))?.correction.why;
}

/** Every finding of a book, settled or open. `moreRules` are run beside the usual ones. */
export function checkEdition(transcribed: Edition, moreRules: Rule[] = []): BookReport {
  const rules = [...RULES, ...moreRules];
  const { grid, findings } = remaining(transcribed, rules);
  const earlier = {
    transcribed: observe(transcribed, rules),
    printed: observe(inReading(transcribed, "printed"), rules),
  };
  const readingsWith = (identity: string): Reading[] =>
    READINGS.filter((reading) => reading !== "corrected" && earlier[reading].has(identity));

  const standing = findings.map((finding): Finding => {
    const before = readingsWith(identityOf(finding));
    const isObserved = rules.some(({ name }) => name === finding.rule);
    return { readings: isObserved ? [...before, "corrected"] : [...READINGS], ...finding };
  });
  const stillThere = new Set(findings.map(identityOf));
  const removed = [...new Map([...earlier.transcribed, ...earlier.printed])]
    .filter(([identity]) => !stillThere.has(identity))
    .map(([identity, finding]): Finding => {
      const settled = earlier.printed.has(identity) ? "misprint" : "misreading";
      const why = reasonFor(transcribed, finding, settled);
      return { ...finding, hint: undefined, open: false, settled, why, readings: readingsWith(identity) };
    });
  return { id: transcribed.id, grid, findings: [...standing, ...removed] };
}

/** Only what stops a build. */
export function openFindings(transcribed: Edition): Finding[] {
  return remaining(transcribed, RULES).findings.filter(({ open }) => open);
}
