import type { Table } from "../../edition/model.ts";
import type { View, ViewColumn } from "../../edition/schema/view.ts";
import { isNumeric } from "../../edition/values.ts";
import { eachColumn } from "../../edition/views.ts";
import { compilePattern, fieldPattern, fieldsOf, type Pattern } from "./pattern.ts";

export interface PrintedColumn extends ViewColumn {
  patterns: Pattern[];
  /** The first data column that it prints. */
  source: string | undefined;
}

/** A column's name as a label: text, where a label of one's own is markup. */
function asLabel(name: string): string {
  return name.replace(/[\\*<$_^]/g, "\\$&");
}

const EVERY_COLUMN: ViewColumn = { label: ["{column}"], turned: false, once: false, between: false };

/** The view's columns with `each` spelled out, and with what the data's types suggest where the view is silent. */
export function printedColumns(table: Table, view: View): PrintedColumn[] {
  const reconstructed = table.spec.grid?.reconstructed.map(String) ?? [];
  const byName = new Map(table.columns.map((column) => [column.name, column]));
  const resolve = (column: ViewColumn, each?: string): PrintedColumn => {
    const patterns =
      column.cell?.map((source) => compilePattern(source, each)) ?? (each === undefined ? [] : [fieldPattern(each)]);
    const fields = patterns.flatMap(fieldsOf).map((field) => byName.get(field.column));
    const isFigure = fields.length > 0 && fields.every((field) => field && isNumeric(field.type));
    const isPicture = fields.length > 0 && fields.every((field) => field?.type === "signal");
    return {
      align: isFigure ? "decimal" : isPicture ? "centre" : "left",
      wrap: isFigure || isPicture ? false : undefined,
      italic: reconstructed.includes(each ?? "") || undefined,
      ...column,
      label: column.label.map((label) => label.replaceAll("{column}", () => asLabel(each ?? ""))),
      patterns,
      source: fields[0]?.name,
    };
  };
  if (!view.columns) return table.columns.map(({ name }) => resolve(EVERY_COLUMN, name));
  return view.columns.flatMap((column) =>
    column.each ? eachColumn(table, column.each).map((name) => resolve(column, name)) : [resolve(column)],
  );
}
