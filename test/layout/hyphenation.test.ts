import swedish from "hyphen/sv/index.js";
import { expect, test } from "vitest";
import { hyphenator } from "../../src/layout/text/hyphenation.ts";

test.each(["lokomotivförare", "överskridas", "kilometer", "fördröjning", "undantagsvis", "avgångsstation", "ångpanna"])(
  "%s breaks where the patterns' own package breaks it, but leaves three letters",
  (word) => {
    const theirs = swedish.hyphenateSync(word, { hyphenChar: "-" }).replace(/-(..)$/, "$1");
    expect(theirs).toContain("-");
    expect(hyphenator([])(word).join("-")).toBe(theirs);
  },
);

test("a book's own list wins, and case and punctuation stay", () => {
  expect(hyphenator(["Tors-åker"])("(Torsåker),")).toEqual(["(Tors", "åker),"]);
});
