import { expect, test } from "vitest";
import { checkEdition } from "../../src/check/check.ts";
import { suspectWord } from "../../src/check/rules/suspect-word.ts";
import { loadSpeller } from "../../src/check/words/dictionary.ts";
import { bookFolder, loadBook, tsv } from "../support/book.ts";
import { run } from "../support/cli.ts";

const speller = await loadSpeller();

const USUAL = "Föraren ser signalen.\nSignalen lyser grönt.\nVid signalen står en lykta.\n";
const text = (line) => ({ "sections/text.md": `${USUAL}${line}\n` });
const note = (sentence) => ({ "tables/notes.tsv": tsv("anmärkning", sentence) });

async function suspects(files, ...others) {
  const rule = suspectWord(speller, await Promise.all(others.map(loadBook)));
  return checkEdition(await loadBook(files), [rule]).findings;
}

test.each([
  ["Stanna vid signalcn i dag.", "signalcn", "signalen"],
  ["Tåget går till Nτsund.", "Nτsund", "Swedish letters"],
  ["Växeln måste frånkopplas och fränkopplas.", "fränkopplas", "frånkopplas"],
])("%s", async (line, found, expected) => {
  expect(await suspects(text(line))).toMatchObject([{ rule: "suspect-word", found, expected, place: { line: 4 } }]);
});

test("a word differs from the same sentence in another edition", async () => {
  const [mine, theirs] = ["Vagnen har två röda lykter på gaveln.", "Vagnen har två röda lyktor på gaveln."].map(note);
  expect(await suspects(mine)).toEqual([]);
  expect(await suspects(mine, theirs)).toMatchObject([{ found: "lykter", expected: "lyktor", related: [{ line: 2 }] }]);
  expect(await suspects(theirs, mine)).toEqual([]);
});

test("period spelling is right, also beside a later edition", async () => {
  const old = note("När alla lyktor äro tända och vi hava tid uppsökes den som skola angiva spåret.");
  const later = note("När alla lyktor är tända och vi ha tid uppsöks den som skall ange spåret.");
  expect(await suspects(old, later, later)).toEqual([]);
});

test("markup, helpers and broken words are not words", async () => {
  expect(
    await suspects(text('{{anchor "signalcn"}}\n\n<small>sig&shy;nalen</small> :semaphore-1: 400 à 500 m')),
  ).toEqual([]);
});

test("--words runs the rule, and a list accepts words", () => {
  const files = text("Stanna vid signalcn i dag.");
  expect(run(["check", bookFolder(files)]).status).toBe(0);
  expect(run(["check", bookFolder(files), "--words"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("values: [signalcn]"),
  });
  const accepted = { "corrections.yaml": "left:\n  - { rule: suspect-word, values: [Signalcn], why: Ett namn. }\n" };
  expect(run(["check", bookFolder({ ...files, ...accepted }), "--words"]).status).toBe(0);
}, 60_000);
