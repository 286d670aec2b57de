import type { Row, Table } from "../../edition/model.ts";
import type { View } from "../../edition/schema/view.ts";
import { cellRecord } from "../../edition/tables.ts";
import { meets } from "../../edition/views.ts";

/** The same for rows that agree in these columns, in every reading. */
export function identity(row: Row, columns: string[]): string {
  return columns.map((column) => row.cells[column]?.transcribed ?? "").join("\t");
}

function paired(rows: Row[], { by, on }: NonNullable<View["pair"]>): Row[] {
  const joined: Row[] = [];
  const byIdentity = new Map<string, Row>();
  for (const row of rows) {
    let target = byIdentity.get(identity(row, on));
    if (!target) {
      target = { ...row, cells: cellRecord(row.cells) };
      byIdentity.set(identity(row, on), target);
      // The far terminus has only the return's row, and belongs at the end of its own line.
      const lastOfLine = joined.findLastIndex(
        (other) => identity(other, on.slice(0, -1)) === identity(row, on.slice(0, -1)),
      );
      joined.splice(lastOfLine < 0 ? joined.length : lastOfLine + 1, 0, target);
    }
    for (const [column, cell] of Object.entries(row.cells))
      target.cells[`${column}@${row.cells[by]?.transcribed}`] = cell;
  }
  return joined;
}

function closed(rows: Row[], view: View): Row[] {
  const links = Object.entries(view.closing ?? {});
  const grouping = view.groups?.flatMap(({ by }) => by) ?? [];
  return rows.flatMap((row, index) => {
    const next = rows[index + 1];
    const goesOn =
      next &&
      identity(next, grouping) === identity(row, grouping) &&
      links.every(([from, to]) => identity(next, [from]) === identity(row, [to]));
    if (goesOn) return [row];
    const taken = [...grouping.map((column) => [column, column] as const), ...links];
    const cells = Object.fromEntries(
      taken.flatMap(([column, source]) => (row.cells[source] ? [[column, row.cells[source]]] : [])),
    );
    return [row, { key: `${row.key} end`, place: row.place, cells: cellRecord(cells) }];
  });
}

/** The rows that a view prints, one for each printed row. */
export function recordsOf(table: Table, view: View): Row[] {
  const chosen = view.where ? table.rows.filter((row) => meets(table, row, view.where)) : table.rows;
  const joined = view.pair ? paired(chosen, view.pair) : chosen;
  return view.closing ? closed(joined, view) : joined;
}
