import type { Row, Table } from "./model.ts";
import type { Condition, View } from "./schema/view.ts";
import { canonicalText, parseValue } from "./values.ts";

/** A {field} in a cell pattern: a column, and after @ the row of a pair that it is taken from. */
export const FIELD = /\{([^{}@]+)(?:@([^{}]+))?\}/g;

export function viewOf(table: Table, name?: string): View {
  const { print, views } = table.spec;
  return name === undefined ? print : { ...print, beside: undefined, ...views[name] };
}

function withinRange(wanted: string, value: unknown): boolean | undefined {
  const range = /^([\d.]+)\.\.([\d.]+)$/.exec(wanted);
  if (!range) return undefined;
  return typeof value === "number" && value >= Number(range[1]) && value <= Number(range[2]);
}

/** The data columns that an `each` list names. */
export function eachColumn(table: Table, each: string[]): string[] {
  return each.flatMap((wanted) => {
    const named = table.columns.filter(({ name, rest }) =>
      wanted === "rest" ? rest : (withinRange(wanted, Number(name)) ?? name === wanted),
    );
    return named.map(({ name }) => name);
  });
}

/** Conditions go by the transcribed values, so that a correction does not move a page break. */
export function meets(table: Table, row: Row, condition: Condition | undefined): boolean {
  return Object.entries(condition ?? {}).every(([column, choices]) => {
    const type = column === "#" ? "integer" : (table.columns.find(({ name }) => name === column)?.type ?? "text");
    const text =
      column === "#"
        ? String(table.rows.findIndex(({ key }) => key === row.key) + 1)
        : (row.cells[column]?.transcribed ?? "");
    const is = (wanted: string): boolean => {
      if (wanted === "*") return text !== "";
      const value = parseValue(type, text)?.value;
      const figure = type === "km" && typeof value === "number" ? value / 1000 : value;
      return withinRange(wanted, figure) ?? canonicalText(type, text) === canonicalText(type, wanted);
    };
    const excluded = choices.filter((choice) => choice.startsWith("!"));
    const included = choices.filter((choice) => !choice.startsWith("!"));
    return (included.length === 0 || included.some(is)) && !excluded.some((choice) => is(choice.slice(1)));
  });
}
