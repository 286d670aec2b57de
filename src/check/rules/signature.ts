import { editDistance } from "../../suggest.ts";
import { cellAt, type Observation, type Rule } from "../finding.ts";
import { type Listed, listedPlaces, type Mention, mentionsOf } from "../places.ts";
import { groupBy } from "../rows.ts";
import { areAlike, withoutAccents } from "../spelling.ts";

function unlisted(used: Mention[], list: Listed[]): Observation[] {
  const known = new Set(list.map(({ signature }) => signature));
  return used
    .filter(({ name }) => !known.has(name))
    .map(({ table, row, column, name }) => {
      const near =
        list.find(({ signature }) => withoutAccents(signature) === withoutAccents(name)) ??
        list.find(({ signature }) => editDistance(signature, name) === 1);
      return {
        ...cellAt(table, row, column),
        related: near && [near.row.place],
        message: `The signature ${name} is not in the book's list${near ? `, which has ${near.signature} for ${near.name}` : ""}.`,
        found: name,
        expected: near?.signature ?? "a signature that the book lists",
      };
    });
}

/** Without a list, the stretches vouch for each other: Erg—Ht, once, beside several Brg—Ht. */
function unparalleled(used: Mention[]): Observation[] {
  const byName = groupBy(used, ({ name }) => name);
  return used.flatMap(({ table, row, column, name, beside }) => {
    if (byName.get(name)?.length !== 1) return [];
    const usual = used.find(
      (other) =>
        other.beside.some((neighbour) => beside.includes(neighbour)) &&
        (byName.get(other.name)?.length ?? 0) > 1 &&
        editDistance(other.name, name) === 1,
    );
    if (!usual) return [];
    const message = `The signature ${name} stands nowhere else, and other rows have ${usual.name} beside ${usual.beside.join(" and ")}.`;
    return [{ ...cellAt(table, row, column), related: [usual.row.place], message, found: name, expected: usual.name }];
  });
}

function ambiguous(list: Listed[]): Observation[] {
  const bySignature = groupBy(list, ({ signature }) => signature);
  const byName = groupBy(list, ({ name }) => name);
  return list.flatMap(({ table, row, name, signature }) => {
    const [owner, first] = [bySignature.get(signature)?.[0], byName.get(name)?.[0]];
    const at = { ...cellAt(table, row, "signature"), found: signature };
    if (first && first.signature !== signature) {
      const message = `${name} has the signature ${signature} here, and ${first.signature} in another row.`;
      return [{ ...at, related: [first.row.place], message, expected: first.signature }];
    }
    if (!owner || owner.name === name || areAlike(owner.name, name)) return [];
    const message = `The signature ${signature} stands for both ${name} and ${owner.name}.`;
    return [{ ...at, related: [owner.row.place], message, expected: "a signature of its own" }];
  });
}

export const signature: Rule = {
  name: "signature",
  run: (edition) => {
    const list = listedPlaces(edition);
    const used = mentionsOf(edition).filter(({ isSignature, column }) => isSignature && column !== "signature");
    // A table that happens to give a few signatures is not the book's list.
    const hasList = list.some(({ table }) => table.topic === "signatures" || table.topic === "line-description");
    return [...(hasList ? unlisted(used, list) : unparalleled(used)), ...ambiguous(list)];
  },
};
