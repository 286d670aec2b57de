import type { Edition, Passage } from "./model.ts";

/** Every passage of a book: those in its sections, and the table cells that restate running text. */
export function passagesOf({ sections, tables }: Pick<Edition, "sections" | "tables">): Passage[] {
  const inSections = sections.flatMap(({ calls }) =>
    calls.flatMap((call) =>
      call.name === "passage" ? [{ ...call.args, place: call.place, lastLine: call.lastLine }] : [],
    ),
  );
  const inTables = tables.flatMap((table) =>
    table.spec.passages.map((passage) => {
      const place = table.rows.find((row) => row.key === passage.row)?.place ?? table.place;
      return { ...passage, place, lastLine: place.line };
    }),
  );
  return [...inSections, ...inTables];
}

export function covers({ lines }: Passage, line: number): boolean {
  return line >= lines.first && line <= lines.last;
}
