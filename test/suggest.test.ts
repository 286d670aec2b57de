import { expect, test } from "vitest";
import { suggest } from "../src/suggest.ts";

test("a near name is suggested, swapped letters included, and else the names are listed", () => {
  expect(["titel", "Styl", "omslag"].map((name) => suggest(name, ["title", "style"]))).toEqual([
    'Did you mean "title"?',
    'Did you mean "style"?',
    "Choose from: title, style.",
  ]);
});
