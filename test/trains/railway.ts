import { TRAIN_RULES } from "../../src/check/trains/rules.ts";
import { tableSchema } from "../../src/edition/schema/table.ts";
import { typeTable } from "../../src/source/typed-table.ts";
import { encountersOf } from "../../src/trains/meets.ts";
import { timetableOf } from "../../src/trains/read.ts";
import { loadBook, tsv } from "../support/book.ts";

/** A—B—C—D at 10 km steps with the halt H between B and C, and a branch from C whose km posts fall. */
export const LINE = [
  "line|place|signature|km|kind|tracks|section",
  "Alm—Dal|Alm|A|0+000||4|",
  "Alm—Dal|Berg|B|10+000|||",
  "Alm—Dal|Hult|H|15+000|halt||",
  "Alm—Dal|Cedervik|C|20+000|junction|3|",
  "Alm—Dal|Dal|D|30+000||4|",
  "Cedervik—Ek|Cedervik|C|12+000|junction||",
  "Cedervik—Ek|Ek|E|4+000|||",
];

const rowsOf = (objects) => {
  const columns = [...new Set(objects.flatMap(Object.keys))];
  return [columns.join("|"), ...objects.map((object) => columns.map((column) => object[column] ?? "").join("|"))];
};

/** `way` is "A 8.00, B 8.10-8.12 track=2, C 8.30": a lone time is a departure, except at the end. */
export function tablesFor(trains, others = {}) {
  const times = trains.flatMap(({ train, way }) =>
    way.split(", ").map((call, index, calls) => {
      const [signature, time = "", ...cells] = call.split(" ");
      const [arrival, departure] = time.includes("-") || index === calls.length - 1 ? time.split("-") : ["", time];
      const more = Object.fromEntries(cells.map((cell) => cell.replaceAll("_", " ").split("=")));
      return { train, signature, arrival, departure, ...more };
    }),
  );
  const facts = trains.map(({ way: _, ...train }) => train);
  return { "train-line": LINE, trains: rowsOf(facts), "train-times": rowsOf(times), ...others };
}

export const filesFor = (trains, others = {}) =>
  Object.fromEntries(
    Object.entries(tablesFor(trains, others)).map(([name, rows]) => [`tables/${name}.tsv`, tsv(...rows)]),
  );

export const railway = (trains, others = {}, files = {}) => loadBook({ ...filesFor(trains, others), ...files });

/** Without files, for tests that need many. */
export function inMemory(trains, others = {}) {
  const tables = Object.entries(tablesFor(trains, others)).map(([name, lines]) => {
    const [header, ...rows] = lines.map((row, index) => ({ line: index + 1, cells: row.split("|") }));
    return typeTable(name, { file: name, header, rows }, tableSchema.parse({}), "", []);
  });
  return { tables };
}

export function meetsIn(edition) {
  return [...encountersOf(timetableOf(edition))]
    .flatMap(([{ train, site }, encounters]) =>
      encounters.map(({ kind, other, held }) =>
        [train.number, kind, other.train.number, "at", site.signature, ...(held ? [held] : [])].join(" "),
      ),
    )
    .sort();
}

export const findingsIn = (edition) =>
  TRAIN_RULES.flatMap(({ name, run }) => run(edition).map((found) => ({ ...found, rule: name })));

/** Each finding as "rule table:line column". */
export const faultsIn = (edition) =>
  findingsIn(edition).map(({ rule, target, place }) => `${rule} ${target.table}:${place.line} ${target.column}`);
