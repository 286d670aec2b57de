import { InputError, type Place } from "../diagnostics.ts";

const MEGABYTE = 2 ** 20;

/** Each is far above real use, and is stated in docs/files.md. */
export const LIMITS = {
  fileBytes: { most: 64 * MEGABYTE, unit: "bytes in a file", hint: "Split the file." },
  markupBytes: { most: 4 * MEGABYTE, unit: "bytes in a YAML or Markdown file", hint: "Split the file." },
  unpackedBytes: { most: 128 * MEGABYTE, unit: "bytes in an unpacked workbook", hint: "Save the table as CSV." },
  rows: { most: 1_048_576, unit: "lines in a table", hint: "Split the table." },
  columns: { most: 1000, unit: "columns in a table", hint: "Split the table." },
  cells: { most: 5_000_000, unit: "cells in a table", hint: "Split the table." },
  yamlDepth: { most: 40, unit: "levels of nesting in YAML", hint: "Look for brackets that are never closed." },
  yamlAliases: { most: 1000, unit: "aliases in a YAML file", hint: "Write the values out." },
  helperDepth: { most: 40, unit: "levels of nested helpers", hint: "Close each block before the next." },
  loopDepth: { most: 3, unit: "levels of nested loops", hint: "Close each {{#each}} before the next." },
  blockDepth: { most: 40, unit: "levels of nested lists and quotations", hint: "Write \\> or \\- to print the sign." },
  openMarks: { most: 1000, unit: "unclosed *, _ and [ in a paragraph", hint: "Write \\* to print the sign." },
};

export type Limit = keyof typeof LIMITS;

export function pastLimit(limit: Limit, place: Place): InputError {
  const { most, unit, hint } = LIMITS[limit];
  const expected = `at most ${String(most).replace(/\B(?=(?:\d{3})+$)/g, ",")} ${unit}`;
  return new InputError([{ rule: "limit", place, message: `There are too many ${unit}.`, expected, hint }]);
}

export function keepWithin(limit: Limit, amount: number, file: string, line = 1): void {
  if (amount > LIMITS[limit].most) throw pastLimit(limit, { file, line });
}
