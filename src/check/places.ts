import type { Edition } from "../edition/model.ts";
import { textIn } from "../edition/tables.ts";
import { placesOf } from "../edition/values.ts";
import { generalTables, type TableRow } from "./rows.ts";

/** A place as one cell names it, in full or by its signature. */
export interface Mention extends TableRow {
  column: string;
  name: string;
  isSignature: boolean;
  /** The other places of the same stretch. */
  beside: string[];
}

export interface Listed extends TableRow {
  name: string;
  signature: string;
}

const SIGNATURE = /^\p{Lu}\p{L}{0,3}$/u;

/** Without the full stop of "Söderhamn C." */
export function plainName(name: string): string {
  return name.replace(/[.:]$/, "").trim();
}

/** The places that the book gives a signature, in whichever table. */
export function listedPlaces(edition: Edition): Listed[] {
  return generalTables(edition).flatMap((table) =>
    table.rows.flatMap((row) => {
      const [name, signature] = [textIn(row, "place"), textIn(row, "signature")];
      return name && signature ? [{ table, row, name: plainName(name), signature: plainName(signature) }] : [];
    }),
  );
}

function findMentions(edition: Edition): Mention[] {
  const mentions: Mention[] = [];
  const fullNames = new Set<string>();
  for (const table of generalTables(edition)) {
    for (const { name: column, type } of table.columns) {
      if (type !== "name" && type !== "stretch" && type !== "signature") continue;
      for (const row of table.rows) {
        const text = textIn(row, column);
        if (!text) continue;
        const names = placesOf(text).map(plainName);
        // "Lo—Nedansjö" is written in full, however short one of its names is.
        const isSignature = type === "signature" || names.every((name) => SIGNATURE.test(name));
        for (const name of names) {
          if (type === "name" && names.length === 1) fullNames.add(name);
          mentions.push({ table, row, column, name, isSignature, beside: names.filter((other) => other !== name) });
        }
      }
    }
  }
  return mentions.map((mention) => (fullNames.has(mention.name) ? { ...mention, isSignature: false } : mention));
}

const mentionsByEdition = new WeakMap<Edition, Mention[]>();

/** Every place that the tables name. Found once, since several rules ask on every build. */
export function mentionsOf(edition: Edition): Mention[] {
  const mentions = mentionsByEdition.get(edition) ?? findMentions(edition);
  mentionsByEdition.set(edition, mentions);
  return mentions;
}
