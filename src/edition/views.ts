import type { Row, Table } from "./model.ts";
import type { Condition, View } from "./schema/view.ts";
import { canonicalText, parseValue } from "./values.ts";

/** A {field} in a cell pattern: a column, and after @ the row of a pair that it is taken from. */
export const FIELD = /\{([^{}@]+)(?:@([^{}]+))?\}/g;

export function viewOf(table: Table, name?: string): View {
  const { print, views } = table.spec;
  return name === undefined ? print : { ...print, beside: undefined, ...views[name] };
}

const RANGE = /^([\d.]+)\.\.([\d.]+)$/;

function withinRange(wanted: string, value: unknown): boolean | undefined {
  const range = RANGE.exec(wanted);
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

type Test = (row: Row) => boolean;

function columnTest(table: Table, column: string, choices: string[]): Test {
  const type = column === "#" ? "integer" : (table.columns.find(({ name }) => name === column)?.type ?? "text");
  const numbers = column === "#" ? new Map(table.rows.map(({ key }, index) => [key, String(index + 1)])) : undefined;
  const matcher = (wanted: string): ((text: string) => boolean) => {
    if (wanted === "*") return (text) => text !== "";
    const canonical = canonicalText(type, wanted);
    if (!RANGE.test(wanted)) return (text) => canonicalText(type, text) === canonical;
    return (text) => {
      const value = parseValue(type, text)?.value;
      return withinRange(wanted, type === "km" && typeof value === "number" ? value / 1000 : value) ?? false;
    };
  };
  const excluded = choices.filter((choice) => choice.startsWith("!")).map((choice) => matcher(choice.slice(1)));
  const included = choices.filter((choice) => !choice.startsWith("!")).map(matcher);
  const answers = new Map<string, boolean>();
  return (row) => {
    const text = numbers ? (numbers.get(row.key) ?? "0") : (row.cells[column]?.transcribed ?? "");
    let answer = answers.get(text);
    if (answer === undefined) {
      answer =
        (included.length === 0 || included.some((matches) => matches(text))) &&
        !excluded.some((matches) => matches(text));
      answers.set(text, answer);
    }
    return answer;
  };
}

// A condition is put to every row, often for several views.
const tests = new WeakMap<Condition, { columns: Table["columns"]; all: Test[] }>();

/** Conditions go by the transcribed values, so that a correction does not move a page break. */
export function meets(table: Table, row: Row, condition: Condition | undefined): boolean {
  if (!condition) return true;
  let known = tests.get(condition);
  if (known?.columns !== table.columns) {
    known = {
      columns: table.columns,
      all: Object.entries(condition).map(([column, choices]) => columnTest(table, column, choices)),
    };
    tests.set(condition, known);
  }
  return known.all.every((test) => test(row));
}
