import { join } from "node:path";
import type { Place } from "../diagnostics.ts";
import type { Corrections, Edition } from "../edition/model.ts";
import type { Target } from "../edition/schema/corrections.ts";
import { suggest } from "../suggest.ts";
import type { Finding, Rule } from "./finding.ts";

export type LeftEntry = Corrections["left"][number];

/** Under `left`, a contradiction that no rule can see. */
const BY_READING = "reading";
export const WORDS_RULE = "suspect-word";

const TARGET_FIELDS = ["table", "row", "column", "line", "file"] as const;

function targetOf(entry: Target): Target {
  return Object.fromEntries(TARGET_FIELDS.flatMap((key) => (entry[key] === undefined ? [] : [[key, entry[key]]])));
}

export function identityOf({ rule, target, found }: Finding): string {
  return JSON.stringify([rule, TARGET_FIELDS.map((key) => target[key]), found]);
}

/** An entry holds for the findings that agree with all that it gives. */
export function leaves(entry: LeftEntry, { rule, target, found = "", expected }: Finding): boolean {
  const folded = (value: string): string => (rule === WORDS_RULE ? value.toLowerCase() : value);
  const values = entry.values ?? (entry.found === undefined ? [found] : [entry.found]);
  return (
    entry.rule === rule &&
    TARGET_FIELDS.every((key) => entry[key] === undefined || entry[key] === target[key]) &&
    values.some((value) => folded(value) === folded(found)) &&
    (entry.expected === undefined || entry.expected === expected)
  );
}

function inline(fields: Record<string, string | number | undefined>): string {
  const scalar = (value: string): string =>
    /^[\p{L}\d][\p{L}\d +./—-]*(?<! )$/u.test(value) ? value : JSON.stringify(value);
  return Object.entries(fields)
    .flatMap(([key, value]) => (value === undefined ? [] : [`${key}: ${scalar(String(value))}`]))
    .join(", ");
}

/** The entries of corrections.yaml that would settle a finding, ready to paste. */
export function settlingHint({ rule, target, found, expected, hint }: Finding, leftBy?: Rule["leftBy"]): string {
  const place = inline(targetOf(target));
  const left =
    leftBy === "values"
      ? `${inline({ rule })}, values: [${inline({ found }).slice("found: ".length)}]`
      : inline({ rule, ...targetOf(target), found, expected: leftBy === "both" ? expected : undefined });
  return [
    hint ?? "Mend the source if it was mistyped. Otherwise add one of these to corrections.yaml.",
    `corrections: - { kind: misprint, ${place}, from: …, to: …, confidence: sure, why: … }`,
    `left:        - { ${left}, why: … }`,
  ].join("\n            ");
}

function placeOf(edition: Edition, entry: LeftEntry): Place | undefined {
  if (entry.line !== undefined) return edition.transcription?.lines[entry.line]?.place;
  if (entry.file !== undefined) return { file: join(edition.folder, entry.file), line: 1 };
  const table = edition.tables.find(({ name }) => name === entry.table);
  const row = table?.rows.find(({ key }) => key === entry.row);
  return row ? { ...row.place, column: entry.column } : entry.row === undefined ? table?.place : undefined;
}

function stale(entry: LeftEntry, message: string, hint: string, found = entry.found): Finding {
  return { rule: "stale-left", place: entry.place, target: targetOf(entry), message, found, hint, open: true };
}

/** What a reader found is listed as it is, as long as the row that it names exists. */
export function foundByReading(edition: Edition): Finding[] {
  return edition.corrections.left
    .filter(({ rule }) => rule === BY_READING)
    .map((entry): Finding => {
      const place = placeOf(edition, entry);
      if (!place && entry.table !== undefined) {
        const table = edition.tables.find(({ name }) => name === entry.table);
        const hint = table
          ? suggest(
              entry.row ?? "",
              table.rows.map(({ key }) => key),
            )
          : suggest(
              entry.table,
              edition.tables.map(({ name }) => name),
            );
        return stale(entry, `The entry names a ${table ? "row" : "table"} that does not exist.`, hint, entry.row);
      }
      const { rule, found, expected, why } = entry;
      const finding = { rule, place: place ?? entry.place, target: targetOf(entry), message: why, found, expected };
      return { ...finding, open: false, settled: "left", why };
    });
}

/** Entries that leave nothing. Which words are suspect depends on the other books at hand, so those are not judged. */
export function staleEntries(edition: Edition, findings: Finding[], ruleNames: string[]): Finding[] {
  const known = [...ruleNames, WORDS_RULE, BY_READING];
  return edition.corrections.left.flatMap((entry) => {
    if (!known.includes(entry.rule))
      return [stale(entry, `There is no rule "${entry.rule}".`, suggest(entry.rule, known), entry.rule)];
    const lacksLine = entry.line !== undefined && !edition.transcription;
    if (entry.rule === BY_READING || entry.rule === WORDS_RULE || lacksLine) return [];
    const unused = (entry.values ?? [entry.found]).filter((found) => {
      const single = { ...entry, values: undefined, found };
      return !findings.some((finding) => leaves(single, finding));
    });
    const message = `The rule ${entry.rule} finds nothing that this entry under "left" describes.`;
    const hint = `Update the entry or remove it. What no rule can see is left with "rule: ${BY_READING}".`;
    return unused.map((found) => stale(entry, message, hint, found));
  });
}
