import type { Diagnostic } from "../diagnostics.ts";
import type { Column, Row, Table } from "../edition/model.ts";
import type { TableSpec } from "../edition/schema/table.ts";
import { cellRecord, makeCell, withKeys } from "../edition/tables.ts";
import { TOPICS, type Topic, topicOf } from "../edition/topics.ts";
import { canonicalText } from "../edition/values.ts";
import { suggest } from "../suggest.ts";
import { looseName } from "./header-row.ts";
import type { RawTable } from "./table-file.ts";

const DITTO = /^(?:[»„”"〃]|-\s?["”»]\s?-)$/;

// In these topics the book's own column names are figures: brake forces and speeds.
const NUMBERED_COLUMNS = new Set(["brake-grid", "brake-ratios"]);

function nameColumns(
  raw: RawTable,
  spec: TableSpec,
  slug: string,
  topic: Topic | undefined,
  problems: Diagnostic[],
): Column[] {
  const place = { file: raw.file, line: raw.header.line };
  const declared = new Map(Object.entries({ ...topic?.columns, ...spec.columns }));
  const names = [...declared.keys()];
  const restType = spec.rest ?? topic?.rest ?? (declared.size === 0 ? "text" : undefined);
  // The corner of a grid is often left blank.
  const corner = NUMBERED_COLUMNS.has(slug) ? topic?.key[0] : undefined;
  const columns = raw.header.cells.map((typed, index): Column => {
    const header = (index === 0 && typed === "" && corner) || typed;
    const name = declared.has(header) ? header : names.find((known) => looseName(known) === looseName(header));
    const type = declared.get(name ?? "");
    if (name && type) return { name, type, rest: false };
    const figure = NUMBERED_COLUMNS.has(slug) ? canonicalText("integer", header) : undefined;
    if (!restType || (figure !== undefined && !/^[1-9]\d*$/.test(figure))) {
      problems.push({
        rule: "unknown-column",
        place,
        message: `"${header}" is not a column of ${slug}.`,
        found: header,
        expected: [...names, ...(figure === undefined ? [] : ["or a whole number"])].join(", "),
        hint: `${suggest(header, names)} A column of your own gets its type under "columns" in the table's YAML file.`,
      });
    }
    return { name: figure ?? header, type: restType ?? "text", rest: true };
  });
  const present = columns.map(({ name }) => name);
  for (const name of new Set(present.filter((column, index) => present.indexOf(column) !== index))) {
    problems.push({
      rule: "twin-columns",
      place,
      message: `Two columns are called "${name}".`,
      expected: "one name for each column",
      hint: "Rename one of them.",
    });
  }
  for (const name of [...(topic?.required ?? []), ...(spec.key ?? [])].filter((needed) => !present.includes(needed))) {
    problems.push({
      rule: "missing-column",
      place,
      message: `The column "${name}" is missing.`,
      found: present.join(", "),
      expected: name,
      hint: "Add it to the header row.",
    });
  }
  return columns;
}

/** Gives a table file its topic, column types and keys. Cells of the wrong type are kept: a correction may mend them. */
export function typeTable(
  name: string,
  raw: RawTable,
  spec: TableSpec,
  specFile: string,
  problems: Diagnostic[],
): Table {
  const slug = spec.topic ?? topicOf(name);
  const topic = Object.hasOwn(TOPICS, slug) ? TOPICS[slug] : undefined;
  const columns = nameColumns(raw, spec, slug, topic, problems);
  const rows: Omit<Row, "key">[] = [];
  for (const { line, cells: texts } of raw.rows) {
    const place = { file: raw.file, line };
    const cells = cellRecord();
    columns.forEach(({ name: column, type }, index) => {
      const text = texts[index] ?? "";
      const above = text !== "" && DITTO.test(text) ? rows.at(-1)?.cells[column]?.text : undefined;
      cells[column] = makeCell(type, above || text, { file: raw.file, line, column });
    });
    rows.push({ place, cells });
  }
  const keyColumns = (spec.key ?? topic?.key ?? [columns[0]?.name]).flatMap((key) =>
    columns.filter((column) => column.name === key),
  );
  return {
    name,
    topic: slug,
    place: { file: raw.file, line: raw.header.line },
    specFile,
    columns,
    key: keyColumns.map((column) => column.name),
    rows: withKeys(rows, keyColumns),
    spec,
  };
}
