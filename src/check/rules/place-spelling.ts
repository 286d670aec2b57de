import { cellAt, type Rule } from "../finding.ts";
import { listedPlaces, mentionsOf } from "../places.ts";
import { groupBy } from "../rows.ts";
import { areNear, differInQualifier, skeleton } from "../spelling.ts";

export const placeSpelling: Rule = {
  name: "place-spelling",
  run: (edition) => {
    const signatures = new Map(listedPlaces(edition).map(({ name, signature }) => [name, skeleton(signature)]));
    const named = mentionsOf(edition).filter(({ isSignature }) => !isSignature);
    const spellings = [...groupBy(named, ({ name }) => name.toLowerCase()).values()]
      .map((mentions) => ({ mentions, name: mentions[0]?.name ?? "", bare: skeleton(mentions[0]?.name ?? "") }))
      .sort((a, b) => b.mentions.length - a.mentions.length);
    const areTwoPlaces = (a: string, b: string): boolean =>
      differInQualifier(a, b) || (signatures.has(a) && signatures.has(b) && signatures.get(a) !== signatures.get(b));

    return spellings.flatMap(({ mentions, name, bare }, rank) => {
      const usual = spellings.find(
        (other, index) =>
          index < rank &&
          areNear(bare, other.bare) &&
          !areTwoPlaces(name, other.name) &&
          !mentions.some(({ beside }) => beside.includes(other.name)),
      );
      if (!usual) return [];
      const times = usual.mentions.length;
      return mentions.map(({ table, row, column }) => ({
        ...cellAt(table, row, column),
        related: usual.mentions.slice(0, 1).map((mention) => mention.row.place),
        message: `${name} is spelled ${usual.name} in ${times === 1 ? "another cell" : `${times} other cells`}.`,
        found: name,
        expected: usual.name,
      }));
    });
  },
};
