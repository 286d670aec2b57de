import type { Correction, Edition, Reading } from "./model.ts";
import type { Target } from "./schema/corrections.ts";

/** One replacement in one place. A correction makes one for itself and one for each place under `also`. */
export interface Change extends Target {
  from: string;
  to: string;
  times: number;
  correction: Correction;
}

export function changesOf(correction: Correction): Change[] {
  return [correction, ...correction.also].map(({ table, row, column, line, file, from, to, times }) => ({
    ...{ table, row, column, line, file, times, correction },
    from: from ?? correction.from,
    to: to ?? correction.to,
  }));
}

/** Misreadings come first, since a misprint is stated in the words of the printed page. */
export function changesIn({ corrections }: Pick<Edition, "corrections">, reading: Reading): Change[] {
  const kinds = { transcribed: [], printed: ["misreading"], corrected: ["misreading", "misprint"] }[reading];
  return kinds.flatMap((kind) => corrections.corrections.filter((entry) => entry.kind === kind).flatMap(changesOf));
}
