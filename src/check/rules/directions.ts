import { numberIn, textIn } from "../../edition/tables.ts";
import { formatKm, placesOf } from "../../edition/values.ts";
import { cellAt, type Observation, type Rule } from "../finding.ts";
import { describedDirections, type TableRow } from "../rows.ts";
import { areAlike } from "../spelling.ts";

/** What stands at the same post whichever way one travels. Signals and boards do not. */
interface Landmark extends TableRow {
  column: "place" | "text";
  name: string;
  km: number;
}

// Lenient about the word itself, which the OCR often misreads.
const CROSSING = /^Väg+\p{L}orsn(?:ing|\.) +((?:\p{Lu}\p{Ll}?\.|[^.(])+)/u;

function landmarks(rows: TableRow[]): Landmark[] {
  return rows.flatMap(({ table, row }) => {
    const km = numberIn(row, "km");
    const names = { place: textIn(row, "place"), text: CROSSING.exec(textIn(row, "text") ?? "")?.[1]?.trim() };
    return (["place", "text"] as const).flatMap((column) => {
      const name = names[column];
      return name && km !== undefined ? [{ table, row, column, name, km }] : [];
    });
  });
}

/** "Bofors stn" is "Bofors station", and "Stribergs stn" is "Striberg stn". */
function plain(name: string): string {
  return name.replace(/s? (?:stn|station|bv|lp|hp)\b/g, "").replace(/[\s-]+/g, " ");
}

function differences(here: Landmark, opposite: Landmark[], own: Landmark[], isSecond: boolean): Observation[] {
  const { table, row, column, name, km } = here;
  const candidates = opposite.filter((other) => other.column === column);
  const isNamesake = (other: Landmark): boolean => plain(other.name) === plain(name);
  if (candidates.some((other) => other.km === km && isNamesake(other))) return [];

  const isUnpaired = (other: Landmark): boolean =>
    !own.some((mine) => mine.column === column && mine.km === other.km && plain(mine.name) === plain(other.name));
  const unpaired = candidates.filter(isUnpaired);
  const samePost = unpaired.find((other) => other.km === km);
  const namesake = unpaired.find(isNamesake) ?? (samePost ? undefined : unpaired.find((o) => areAlike(o.name, name)));
  // A pair is reported once, at the direction that is described last.
  if (namesake) {
    const [found, expected] = [formatKm(km), formatKm(namesake.km)];
    const message = `${name} stands at ${found} in this direction and at ${expected} in the other.`;
    return isSecond ? [{ ...cellAt(table, row, "km"), related: [namesake.row.place], message, found, expected }] : [];
  }
  const at = { ...cellAt(table, row, column), found: name };
  if (samePost) {
    const message = `At ${formatKm(km)} stands ${name} in this direction and ${samePost.name} in the other.`;
    return isSecond ? [{ ...at, related: [samePost.row.place], message, expected: samePost.name }] : [];
  }
  // A crossing may be listed for one direction only, and one direction may be described further than the other.
  const posts = opposite.map((other) => other.km);
  if (column === "text" || km < Math.min(...posts) || km > Math.max(...posts)) return [];
  return [{ ...at, message: `${name}, at ${formatKm(km)}, is missing in the other direction.`, expected: "" }];
}

export const directions: Rule = {
  name: "directions",
  leftBy: "both",
  run: (edition) => {
    const described = [...describedDirections(edition)].map(([direction, rows]) => ({
      ends: placesOf(direction),
      marks: landmarks(rows),
    }));
    return described.flatMap(({ ends, marks }, index) => {
      const back = described.findIndex((other) => other.ends.join() === ends.toReversed().join());
      const opposite = back === index ? undefined : described[back]?.marks;
      return opposite ? marks.flatMap((mark) => differences(mark, opposite, marks, index > back)) : [];
    });
  },
};
