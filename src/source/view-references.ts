import type { Diagnostic } from "../diagnostics.ts";
import type { Table } from "../edition/model.ts";
import type { Condition, View } from "../edition/schema/view.ts";
import { FIELD, meets } from "../edition/views.ts";
import { suggest } from "../suggest.ts";
import type { YamlFile } from "./yaml.ts";

type Path = PropertyKey[];

/** Checks that a table's YAML file names only columns, rows and views that exist. */
export function viewProblems(table: Table, placeOf: YamlFile["placeOf"]): Diagnostic[] {
  const problems: Diagnostic[] = [];
  const columns = [...table.columns.map(({ name }) => name), ...(table.spec.grid?.reconstructed.map(String) ?? [])];
  const known = (what: string, names: string[], wanted: string[], path: Path): boolean => {
    const unknown = wanted.filter((name) => !names.includes(name));
    for (const name of unknown) {
      const message = `The table "${table.name}" has no ${what} "${name}".`;
      problems.push({
        rule: `unknown-${what}`,
        place: placeOf(path),
        message,
        found: name,
        hint: suggest(name, names),
      });
    }
    return unknown.length === 0;
  };
  const named = (wanted: string[] | undefined, path: Path, extra: string[] = []): boolean =>
    known("column", [...columns, ...extra], wanted ?? [], path);
  const patterns = (texts: string[] | undefined, path: Path, extra: string[] = []): void => {
    named(
      texts?.flatMap((text) => [...text.matchAll(FIELD)].map((field) => field[1] ?? "")),
      path,
      extra,
    );
  };
  const condition = (where: Condition | undefined, path: Path): void => {
    if (!where || !named(Object.keys(where), path, ["#"]) || table.rows.some((row) => meets(table, row, where))) return;
    const hint = "Write the values as they stand in the table's file, or remove the rule.";
    problems.push({
      rule: "unknown-row",
      place: placeOf(path),
      message: "No row meets this condition.",
      found: JSON.stringify(where),
      hint,
    });
  };
  const check = (view: View, at: Path): void => {
    condition(view.where, [...at, "where"]);
    known("view", Object.keys(table.spec.views), view.beside ? [view.beside] : [], [...at, "beside"]);
    named(Object.keys(view.formats ?? {}), [...at, "formats"], ["rest"]);
    named(Object.entries(view.closing ?? {}).flat(), [...at, "closing"]);
    named(view.pair && [view.pair.by, ...view.pair.on], [...at, "pair"]);
    view.columns?.forEach((column, index) => {
      const path = [...at, "columns", index];
      named(
        column.each?.filter((name) => !name.includes("..")),
        [...path, "each"],
        ["rest"],
      );
      named(column.merge, [...path, "merge"]);
      patterns(column.cell, [...path, "cell"], column.each ? ["column"] : []);
    });
    view.groups?.forEach((group, index) => {
      named(group.by, [...at, "groups", index, "by"]);
      condition(group.where, [...at, "groups", index, "where"]);
      patterns(group.heading ? [group.heading] : [], [...at, "groups", index, "heading"]);
    });
    view.rows?.forEach((rule, index) => {
      condition(rule.where, [...at, "rows", index, "where"]);
      for (const [number, cell] of Object.entries(rule.cells ?? {}))
        patterns(cell.cell, [...at, "rows", index, "cells", number]);
    });
  };
  check(table.spec.print, ["print"]);
  for (const [name, view] of Object.entries(table.spec.views)) check(view, ["views", name]);
  table.spec.passages.forEach(({ row, column }, index) => {
    known(
      "row",
      table.rows.map(({ key }) => key),
      [row],
      ["passages", index, "row"],
    );
    named([column], ["passages", index, "column"]);
  });
  return problems;
}
