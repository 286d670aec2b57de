import { join } from "node:path";
import { expect, test } from "vitest";
import { openFindings } from "../../src/check/check.ts";
import { loadFolder } from "../../src/source/load.ts";
import { DAY } from "../../src/trains/model.ts";
import { timetableOf } from "../../src/trains/read.ts";
import { typeset } from "../../src/typeset.ts";
import { copyOfBundled, editFile } from "../support/book.ts";
import { flawsOf, textOf } from "../support/pages.ts";
import { findingsIn, meetsIn } from "./railway.ts";

test("the example has no findings, and trains that meet at midnight", async () => {
  const edition = await loadFolder(copyOfBundled("example"));
  const { trains } = timetableOf(edition);
  expect([...openFindings(edition), ...findingsIn(edition)]).toEqual([]);
  expect(trains.length).toBeGreaterThanOrEqual(12);
  expect(trains.filter(({ calls }) => calls.at(-1).from > DAY).map(({ number }) => number)).toEqual(["17", "54"]);
  expect(meetsIn(edition)).toEqual(expect.arrayContaining(["17 meets 54 at Hb", "1 overtakes 51 at Hb"]));
});

test.each(["1919", "1931-1940", "1962"])("the example is set without flaws in the style %s", async (style) => {
  const folder = copyOfBundled("example");
  editFile(join(folder, "book.yaml"), (text) => text.replace(/^style: .*/m, `style: ${style}`));
  const { pages } = typeset(await loadFolder(folder));
  const texts = pages.map(textOf);
  expect(texts[0]).toMatch(/påhittad/i);
  expect(texts.filter((text) => /Ank.*Avg/.test(text)).length).toBeGreaterThanOrEqual(4);
  expect(texts.filter((text) => /Grafisk tidtabell.*kl\./.test(text)).length).toBeGreaterThanOrEqual(2);
  expect(texts.filter((text) => text.includes("fått plats"))).toEqual([]);
  expect(pages.flatMap(flawsOf)).toEqual([]);
});
