import { expect, test } from "vitest";
import { commonDay, sameDays } from "../../src/trains/days.ts";
import { abbreviateDays, readDays } from "../../src/trains/read-days.ts";

test.each([
  ["V", "Soh", 0, false],
  ["V", "Soh", 1, true],
  ["L", "Sönd", 0, false],
  ["L", "Sönd", 1, true],
  ["L", "Sönd", -1, false],
  ["hf M–F", "Soh", 0, false],
  ["hf M–F", "hf L, Soh", 0, false],
  ["Soh", "d", 1, false],
  ["V", "dag efter Soh", 1, false],
  ["dag före soh", "V", 1, false],
  ["F–M", "Ti-To", 0, false],
  ["dagligen utom lördagar", "L", 0, false],
  ["15/6–20/8", "21/8–14/6", 0, false],
  ["15/6–20/8", "21/8–14/6", 1, true],
  ["29/2", "1/3", 1, true],
  ["2027-06-12", "L", 0, true],
  ["2027-06-12", "Sönd", 0, false],
  ["2027-12-31", "1/1", 1, true],
  ["L 2027-06-01–2027-08-31 utom 2027-06-26", "2027-06-26", 0, false],
  ["M 1/6–30/6; F 1/7–31/7", "M 1/7–31/7", 0, false],
  ["M 1/6–30/6; F 1/7–31/7", "F", 0, true],
])("%s and %s, %i days later, coincide: %s", (own, other, later, expected) => {
  expect(commonDay(readDays(own), readDays(other), later) !== undefined).toBe(expected);
  expect(commonDay(readDays(other), readDays(own), -later) !== undefined).toBe(expected);
});

test("a weekday includes its holidays, and the answer says when that is the reason", () => {
  expect(commonDay(readDays("M–F"), readDays("Soh")).needsHoliday).toBe(true);
  expect(commonDay(readDays("M–F"), readDays("V")).needsHoliday).toBe(false);
});

test.each([
  ["Sön- och helgdagar", "Soh"],
  ["S o H", "†"],
  ["Går vardagar.", "hf M-L"],
  ["dagligen utom dag efter S o H", "d"],
  ["Månd t.o.m. Onsd", "M, Ti och O"],
  ["helgfria lördagar", "L utom Soh"],
])("%s is %s", (one, other) => expect(sameDays(readDays(one), readDays(other))).toBe(true));

test.each([
  ["ibland", "ibland"],
  ["V 31/2", "31/2"],
  ["2027-02-30", "2027-02-30"],
  ["2027-08-01–2027-06-01", "2027-08-01-2027-06-01"],
  ["V utom jul", "jul"],
  ["V utom", "V utom"],
  [";", ";"],
])("%s is refused", (text, unread) => expect(readDays(text)).toEqual({ unread }));

test("days are abbreviated as on the graphic timetable", () => {
  const texts = ["Sön- och helgdagar", "dagligen utom söndagar", "helgfria måndagar-fredagar", "fredagar och lördagar"];
  expect(texts.map(abbreviateDays)).toEqual(["Soh", "ej Sönd", "hf M–F", "F, L"]);
});
