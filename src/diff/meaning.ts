import type { Column } from "../edition/model.ts";
import { canonicalText, isNumeric, LOST, parseValue, placesOf } from "../edition/values.ts";

const DECIMAL = /^([-−]?)([1-9]\d{0,2}(?:[ \u00a0\u202f\u2009]\d{3})+|[1-9]\d*|0)(?:[.,](\d+))?$/;
const SCIENTIFIC = /^-?\d(?:[.,]\d{1,14})?E[+-]\d\d$/;
const CLOCK = /^0?(\d{1,2}:\d\d)(?::00)?$/;

/** Done on the digits, so that figures too long for a float stay apart. "007" is a code, not a number. */
function decimalText(text: string): string | undefined {
  const plain = SCIENTIFIC.test(text) ? String(Number(text.replace(",", "."))) : text;
  const [, sign, whole, fraction = ""] = DECIMAL.exec(plain) ?? [];
  if (whole === undefined) return undefined;
  const length = fraction.split("").findLastIndex((digit) => digit !== "0") + 1;
  return `${sign ? "-" : ""}${whole.replace(/\D/g, "")}${length > 0 ? `.${fraction.slice(0, length)}` : ""}`;
}

function textMeaning(text: string, isUndeclared: boolean): string {
  if (/^[–-]$/.test(text)) return "—";
  // Declared text keeps its digits: under "trains", 1,10 is not 1,1.
  if (!isUndeclared) return DECIMAL.test(text) ? text.replace(",", ".") : text;
  return decimalText(text) ?? CLOCK.exec(text)?.[1] ?? text;
}

/** One spelling for all the ways to write a value, without its footnote marks. */
export function bareValue({ type, rest }: Column, typed: string): string {
  const text = typed.replace(/[\u00a0\u202f]/g, " ");
  const parsed = type === "text" ? undefined : parseValue(type, text);
  if (!parsed) return textMeaning(text, rest);
  if (parsed.value === null) return parsed.bare === LOST ? LOST : "";
  if (type === "stretch") return placesOf(parsed.bare).join("—");
  return type === "signal" ? parsed.bare.replace(/\s/g, "") : canonicalText(type, text);
}

/** A footnote's mark puts a condition on its value, so it is part of what the cell says. */
export function meaningOf(column: Column, text: string): string {
  const parsed = parseValue(column.type, text);
  const marks = (parsed?.before ?? "") + (parsed?.after ?? "");
  return marks ? `${bareValue(column, text)}\0${marks}` : bareValue(column, text);
}

export function numberOf({ type, rest }: Column, text: string): number | undefined {
  if (!isNumeric(type)) {
    const decimal = rest ? decimalText(text) : undefined;
    return decimal !== undefined && decimal.length <= 15 ? Number(decimal) : undefined;
  }
  const value = parseValue(type, text)?.value;
  return typeof value === "number" ? value : undefined;
}

export function columnIdentity(name: string): string {
  return decimalText(name) ?? name.toLowerCase().replace(/\s+/g, " ");
}
