import type { Note, OcrRow } from "../../transcription/blocks.ts";
import { hasDitto, isFigure } from "./cell-text.ts";
import { textsOf } from "./header.ts";

type Kind = "empty" | "figure" | "words";

function kindOf(text: string): Kind | undefined {
  if (text === "") return "empty";
  if (isFigure(text)) return "figure";
  return hasDitto(text) || !/\p{L}/u.test(text) ? undefined : "words";
}

/** What most of each column's cells are. */
export function usualKinds(rows: OcrRow[]): (Kind | undefined)[] {
  const kinds = rows.map((row) => textsOf(row).map(kindOf));
  return (kinds[0] ?? []).map((_, column) => {
    const own = kinds.flatMap((row) => row[column] ?? []);
    return (["empty", "figure", "words"] as const).find(
      (kind) => own.filter((other) => other === kind).length > own.length / 2,
    );
  });
}

/** Rows of the right length that fit their columns better one step to a side, as when an empty first cell was lost. */
export function shiftedRows(rows: OcrRow[]): Note[] {
  const usual = usualKinds(rows);
  const misfits = (kinds: (Kind | undefined)[]): number =>
    kinds.filter((kind, column) => kind && usual[column] && kind !== usual[column]).length;
  return rows.flatMap((row) => {
    const kinds = textsOf(row).map(kindOf);
    if (kinds.filter((kind) => kind !== "empty").length < 2) return [];
    const moves = {
      left: kinds.at(-1) === "empty" && misfits(["empty", ...kinds.slice(0, -1)]),
      right: kinds[0] === "empty" && misfits([...kinds.slice(1), "empty"]),
    };
    const side = Object.entries(moves).find(([, count]) => count !== false && count <= misfits(kinds) - 2)?.[0];
    const message = `The row's cells seem to stand too far to the ${side}. They were not moved.`;
    return side
      ? [{ rule: "shifted-row", line: row.line, message, hint: "Check that each cell stands in its column." }]
      : [];
  });
}
