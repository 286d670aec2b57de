/** Two neighbours that have changed places count as one edit. */
export function editDistance(a: string, b: string): number {
  let twoAbove: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swap = (above[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const isTransposed = j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const turn = isTransposed ? (twoAbove[j - 2] ?? 0) + 1 : swap;
      row.push(Math.min(swap, turn, (above[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1));
    }
    twoAbove = above;
    above = row;
  }
  return above[b.length] ?? 0;
}

const MOST_LISTED = 24;
const LONGEST_COMPARED = 80;

/** A hint for a name that is not known: the nearest known name, or else the list of them. */
export function suggest(name: string, known: readonly string[]): string {
  const folded = (text: string): string => text.slice(0, LONGEST_COMPARED).toLowerCase();
  const [nearest] = known
    .map((candidate) => ({ candidate, distance: editDistance(folded(name), folded(candidate)) }))
    .sort((a, b) => a.distance - b.distance);
  if (!nearest) return "There are none to choose from.";
  if (nearest.distance <= Math.max(1, name.length / 3)) return `Did you mean "${nearest.candidate}"?`;
  return `Choose from: ${known.slice(0, MOST_LISTED).join(", ")}${known.length > MOST_LISTED ? ", …" : "."}`;
}
