import { FIELD } from "../../edition/views.ts";
import { parseInline } from "../../transcription/inline.ts";
import type { Inline, TextType } from "../document.ts";

export interface Field {
  kind: "field";
  /** The data column, with "@" and a value where it is taken from one row of a pair. */
  key: string;
  column: string;
  type: TextType;
}

/** Runs of literal text and fields. An optional run is left out when one of its fields is empty. */
export type Pattern = { optional: boolean; parts: (Inline | Field)[] }[];

// Noncharacters stand in for the pattern's own syntax while its markup is read.
const OPEN = "\ufdd2";
const CLOSE = "\ufdd3";
const SLOT = "\ufdd4";

export function fieldPattern(column: string): Pattern {
  return [{ optional: false, parts: [{ kind: "field", key: column, column, type: {} }] }];
}

/** `each` is the data column that {column} stands for. */
export function compilePattern(source: string, each?: string): Pattern {
  const fields: Pick<Field, "key" | "column">[] = [];
  const markup = source
    .replace(FIELD, (_, name: string, pair: string | undefined) => {
      const column = name === "column" && each !== undefined ? each : name;
      fields.push({ key: pair === undefined ? column : `${column}@${pair}`, column });
      return SLOT;
    })
    .replace(/(?<!\\)\[/g, OPEN)
    .replace(/(?<!\\)\]/g, CLOSE);
  let run: Pattern[number] = { optional: false, parts: [] };
  const pattern = [run];
  for (const span of parseInline(markup)) {
    if (span.kind !== "text") {
      run.parts.push(span);
      continue;
    }
    const { kind: _, text, ...type } = span;
    for (const piece of text.split(/([\ufdd2-\ufdd4])/).filter(Boolean)) {
      const field = piece === SLOT ? fields.shift() : undefined;
      if (field) run.parts.push({ kind: "field", ...field, type });
      else if (piece !== OPEN && piece !== CLOSE) run.parts.push({ ...span, text: piece });
      else {
        run = { optional: piece === OPEN, parts: [] };
        pattern.push(run);
      }
    }
  }
  return pattern;
}

const fieldLists = new WeakMap<Pattern, Field[]>();

export function fieldsOf(pattern: Pattern): Field[] {
  const found =
    fieldLists.get(pattern) ?? pattern.flatMap(({ parts }) => parts.filter((part) => part.kind === "field"));
  fieldLists.set(pattern, found);
  return found;
}

/** Values go in as text, never as markup. Undefined when a field outside the brackets is empty. */
export function fillPattern(pattern: Pattern, contentOf: (field: Field) => Inline[] | undefined): Inline[] | undefined {
  const content: Inline[] = [];
  for (const { optional, parts } of pattern) {
    const start = content.length;
    const isWhole = parts.every((part) => {
      const filled = part.kind === "field" ? contentOf(part) : [part];
      return filled !== undefined && content.push(...filled) >= 0;
    });
    if (!isWhole && !optional) return undefined;
    if (!isWhole) content.length = start;
  }
  return content;
}
