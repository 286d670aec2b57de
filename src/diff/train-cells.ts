import type { ZodType } from "zod";
import type { Cell, Table } from "../edition/model.ts";
import { cellRecord } from "../edition/tables.ts";
import { parseValue } from "../edition/values.ts";
import { DAY } from "../trains/model.ts";
import { PLACE_KINDS, SERVICES, TRACKS, TRACTIONS, TRAIN_KINDS } from "../trains/words.ts";

/** In `train-times` a row with no number belongs to the train above. */
export function withTrainsFilledIn(table: Table): Table {
  if (table.topic !== "train-times") return table;
  let above: Cell | undefined;
  const rows = table.rows.map((row) => {
    const own = row.cells.train;
    if (own?.text) above = own;
    if (!own || own.text || !above) return row;
    return { ...row, cells: Object.assign(cellRecord(row.cells), { train: { ...above, place: own.place } }) };
  });
  return { ...table, rows };
}

type Respell = (text: string) => string;

const word =
  ({ schema }: { schema: ZodType<string> }, usual: string): Respell =>
  (text) =>
    text ? (schema.safeParse(text).data ?? text) : usual;

const SPELLINGS = new Map<string, Respell>([
  ["trains kind", word(TRAIN_KINDS, "passenger")],
  ["trains service", word(SERVICES, "public")],
  ["trains traction", word(TRACTIONS, "loco")],
  ["train-line kind", word(PLACE_KINDS, "station")],
  ["train-line section", word(TRACKS, "single")],
  ["train-times arrival", (text) => (parseValue("time", text)?.value === DAY ? text.replace("24", "0") : text)],
]);

/** One spelling for what the train tables let one write in several ways: "godståg" is "goods", and 24.00 is 0.00. */
export function respelled(topic: string, column: string, text: string): string {
  return SPELLINGS.get(`${topic} ${column}`)?.(text) ?? text;
}
