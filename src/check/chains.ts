import type { Edition, Row, Table } from "../edition/model.ts";
import { numberIn, tablesOf, textIn } from "../edition/tables.ts";
import { plainName } from "./places.ts";
import { describedDirections, runsOf } from "./rows.ts";

export interface Stop {
  /** Along the chain, in metres. */
  position: number;
  table: Table;
  row: Row;
  column: string;
}

/** The places of one line by name, with no unknown distance between them. */
export type Chain = Map<string, Stop>;

function byDistances(table: Table, rows: Row[]): Chain[] {
  const chains: Chain[] = [];
  let position = 0;
  let isLinked = false;
  for (const row of rows) {
    const name = plainName(textIn(row, "place") ?? "");
    const distance = numberIn(row, "distance");
    // A station may have a row for each approach, and its distance on any of them.
    const stop = chains.at(-1)?.get(name);
    if (!stop && !isLinked) chains.push(new Map());
    if (!stop || distance !== undefined)
      chains.at(-1)?.set(name, { position: stop?.position ?? position, table, row, column: "distance" });
    isLinked = distance !== undefined || (stop !== undefined && isLinked);
    position += Math.round((distance ?? 0) * 1000);
  }
  return chains;
}

/** Where the book puts its places: by the line description's km posts, or by the distances between stations. */
export function chainsOf(edition: Edition): Chain[] {
  const described = [...describedDirections(edition).values()].map((rows) => {
    const chain: Chain = new Map();
    for (const { table, row } of rows) {
      const [name, position] = [textIn(row, "place"), numberIn(row, "km")];
      if (name && position !== undefined) chain.set(plainName(name), { position, table, row, column: "km" });
    }
    return chain;
  });
  const measured = tablesOf(edition, "tracks-and-signals").flatMap((table) =>
    runsOf(table, ["line"]).flatMap((rows) => byDistances(table, rows)),
  );
  return [...described, ...measured];
}
