import fc from "fast-check";
import { expect, test } from "vitest";
import { canonicalText, formatKm, formatTime, parseValue, placesOf } from "../../src/edition/values.ts";

test.each([
  ["tons", 1200, ["1200", "1 200", "1\u00a0200", "1\u202f200", "1'200", "1200,0", "1200.00", "1,200.00", "1.200,00"]],
  ["number", 12.5, ["12,5", "12.5", "12.50", "+12,5"]],
  ["number", -0.5, ["-0,5", "−0.5", "–0,5", "-.5"]],
  ["number", 1_234_567, ["1,234,567", "1.234.567", "1 234 567"]],
  ["km", 374_580, ["374+580", "374 + 580", "374,580", "374.58"]],
  ["gradient", 12.5, ["12,5", "12,5 ‰", "12.5:1000"]],
  ["time", 365, ["6.05", "06:05", "6,05", "06:05:00", "0605", "6 05", "kl. 6.05", "6:05 AM", "6.05 f.m."]],
  ["time", 1110, ["18.30", "6:30 PM", "6:30:00 pm", "6.30 e. m.", "1899-12-30 18:30:00"]],
  ["time", 5, ["0.05", "12:05 AM"]],
  ["time", 725, ["12.05", "12:05 PM"]],
  ["time", 1440, ["24.00", "24:00:00"]],
  ["speed", null, ["", "—", "–", "-", ":lost:"]],
])("%s %j has the spellings %j", (type, value, spellings) => {
  expect(spellings.map((text) => parseValue(type, text)?.value)).toEqual(spellings.map(() => value));
});

test.each([
  ["tons", ["1,200", "1.200", "12,5", "-5", "l25", "1 20", "1e3", "9".repeat(20)]],
  ["number", [".", "1,2,3", "1,200,5", "NaN", "Infinity", "0x10"]],
  ["km", ["374+5800", "374,5801"]],
  ["time", ["6.5", "6.60", "24.01", "6:05:30", "18:30 PM", "605"]],
])("%s refuses %j", (type, texts) => {
  expect(texts.filter((text) => parseValue(type, text) !== undefined)).toEqual([]);
});

test("a footnote's mark is kept apart from the value", () => {
  expect(parseValue("speed", "*90")).toEqual({ value: 90, bare: "90", before: "*", after: "" });
  expect(parseValue("speed", "60 ¹⁾")).toEqual({ value: 60, bare: "60", before: "", after: "¹⁾" });
  expect(canonicalText("gradient", "*1,50")).toBe("1.5");
});

test("km posts and times read back as they are written", () => {
  const readsBack = fc.property(fc.nat(2_000_000), fc.nat(1440), (metres, minutes) => {
    expect(parseValue("km", formatKm(metres)).value).toBe(metres);
    expect(parseValue("time", formatTime(minutes)).value).toBe(minutes);
  });
  fc.assert(readsBack, { seed: 1931 });
});

test("a hyphen belongs to a name, and a dash parts two", () => {
  expect(placesOf("Åby-Näs—Ek - Ö")).toEqual(["Åby-Näs", "Ek", "Ö"]);
});
