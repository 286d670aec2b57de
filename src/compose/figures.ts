import { isNumeric, parseValue, type ValueType } from "../edition/values.ts";
import type { Inline, TextType } from "./document.ts";
import { text } from "./rich-text.ts";

const THIN_SPACE = "\u202f";

/** `format` is an example: "h.mm", or "h^mm" for raised minutes on a twelve-hour clock, underlined at night. */
export function timeInlines(minutes: number, format: string, type: TextType = {}): Inline[] {
  const hour = Math.floor(minutes / 60);
  const digits = String(minutes % 60).padStart(2, "0");
  if (format !== "h^mm") return [text(`${hour}${/^h+(.)m/.exec(format)?.[1] ?? "."}${digits}`, type)];
  const isNight = hour % 24 >= 18 || hour % 24 < 6;
  return [text(String(hour % 12 || 12), type), text(digits, { ...type, shift: "raised", underline: isNight })];
}

function kmText(metres: number, typed: string, format: string | undefined, decimal: string): string {
  if (!format && typed.includes("+")) return typed.replace(/\s/g, "");
  const joint = /^0(\D+)000$/.exec(format ?? "")?.[1] ?? decimal;
  const digits = String(Math.abs(metres) % 1000).padStart(3, "0");
  return `${metres < 0 ? "−" : ""}${Math.floor(Math.abs(metres) / 1000)}${joint.replaceAll(" ", THIN_SPACE)}${digits}`;
}

function numberText(value: number, typed: string, format: string, decimal: string): string {
  const thousands = /^1(\D)000/.exec(format)?.[1]?.replace(" ", THIN_SPACE) ?? "";
  const [, sign = decimal, zeros] = /0([.,])(0+)$/.exec(format) ?? [];
  const [whole = "", own = ""] = String(Math.abs(value)).split(".");
  const decimals = own.padEnd(zeros?.length ?? /[.,](\d+)/.exec(typed)?.[1]?.length ?? 0, "0");
  return `${value < 0 ? "−" : ""}${whole.replace(/\B(?=(?:\d{3})+$)/g, thousands)}${decimals && sign + decimals}`;
}

/** A cell's value in the book's notation, so that it prints alike however a spreadsheet spelled it. */
export function valueInlines(
  type: ValueType,
  typed: string,
  format: string | undefined,
  decimal: string,
  marks: TextType = {},
): Inline[] {
  const isAsTyped =
    !isNumeric(type) || format === "typed" || (!format && type !== "km" && type !== "time" && /^\d+$/.test(typed));
  const parsed = isAsTyped ? undefined : parseValue(type, typed);
  if (typeof parsed?.value !== "number") return [text(typed, marks)];
  const { value, bare, before, after } = parsed;
  if (type === "time") return [text(before, marks), ...timeInlines(value, format ?? "h.mm", marks), text(after, marks)];
  const [, lead, ratio] = /^([01])(\s*:.*)$/.exec(format ?? "") ?? [];
  const figure =
    type === "km"
      ? kmText(value, bare, format, decimal)
      : numberText(value, type === "number" ? bare : "", ratio ? "" : (format ?? ""), decimal) +
        (ratio && (lead === "0" || value !== 0) ? ratio : "");
  return [text(`${before}${figure}${after && !after.startsWith("*") ? THIN_SPACE : ""}${after}`, marks)];
}
