import { compareGrid, followsHabit } from "../brake/grid.ts";
import type { Erratum } from "../compose/slips.ts";
import { type Change, changesOf } from "../edition/changes.ts";
import type { Correction, Corrections, Edition } from "../edition/model.ts";
import type { Page } from "../layout/pages.ts";
import { type Located, Locator, type Spot } from "./locate.ts";

export interface PlacedCorrections {
  /** In the order of the pages. */
  errata: Erratum[];
  /** The words that were changed. */
  spots: Spot[];
}

function whereIn({ tables }: Edition, { table, row, column }: Change): Pick<Erratum, "row" | "column"> {
  const isBooksOwn = tables.find(({ name }) => name === table)?.columns.find(({ name }) => name === column)?.rest;
  return { row, column: isBooksOwn ? column : undefined };
}

function habitChanges({ tables }: Edition, habit: Corrections["habits"][number]): Change[] {
  const grid = tables.find(({ name }) => name === habit.table);
  const deviations = grid
    ? compareGrid(grid).deviations.filter(({ row, column }) => followsHabit(habit, row, column))
    : [];
  return deviations.map(({ row, column, transcribed, computed }) => {
    const change = {
      table: habit.table,
      row: row.key,
      column,
      from: String(transcribed),
      to: String(computed),
      times: 1,
    };
    return { ...change, correction: { ...habit, ...change, kind: "misprint", also: [] } };
  });
}

/** Where the corrections of one kind fell. `before` is the reading that they were applied to. */
export function placeCorrections(before: Edition, kind: Correction["kind"], pages: Page[]): PlacedCorrections {
  const locator = new Locator(before, pages);
  const spots: Spot[] = [];
  const locate = (changes: Change[]): Page[] => {
    const found = changes.map((change): Located => locator.change(change));
    spots.push(...found.flatMap((located) => (located.exact ? located.spots : [])));
    const isOn = (page: Page): boolean =>
      found.some(({ spots: own, exact }) => (exact ? own : own.slice(0, 1)).some((spot) => spot.page === page));
    return pages.filter(isOn);
  };
  const single = before.corrections.corrections
    .filter((correction) => correction.kind === kind)
    .map((correction) => {
      const changes = changesOf(correction);
      return {
        on: locate(changes),
        ...correction,
        ...whereIn(before, changes[0] as Change),
        isMarkup: correction.table === undefined,
      };
    });
  const habits = (kind === "misprint" ? before.corrections.habits : []).map((habit) => {
    const changes = habitChanges(before, habit);
    const [example] = changes;
    return {
      on: locate(changes),
      ...habit,
      row: habit.rows.join(", "),
      from: example?.from ?? "",
      to: example?.to ?? "",
      others: changes.length - 1,
    };
  });
  const position = ({ on: [first] }: { on: Page[] }): number => (first ? pages.indexOf(first) : pages.length);
  const errata = [...single, ...habits]
    .sort((a, b) => position(a) - position(b))
    .map(({ on, ...erratum }) => ({ ...erratum, pages: on.map(({ label }) => label) }));
  return { errata, spots };
}
