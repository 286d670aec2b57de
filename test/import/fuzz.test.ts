import fc from "fast-check";
import { expect, test } from "vitest";
import { prose } from "../support/set.ts";
import { filesIn, imported } from "./support.ts";

const RUNS = Number(process.env.FUZZ_RUNS ?? 100);
const SEED = Number(process.env.FUZZ_SEED ?? 1931);

// § stands for a figure of its own, which must not get lost.
const SCRAPS =
  String.raw`§ § § § § Åby vid-  ... » „ " — * ** *** _ __ \ \\ { } {{ }} {{#set}} {{! $ $$ \frac{1}{2} \frac{ ^{ \text{ \( \) [ ] ]( ![ [^1] < > <i> </i> <b> <u> <sup> </sup>
  <br> <p> <td> <tr> </table> <!-- --> & &amp; &#0; &#x1F682; # ## - 1. 2) = + ' : :lost: | \| --- 0 7 1,5 2+100 6.05 ½ ¹⁾ 🚂 constructor __proto__ row ratio Innehåll Tidtabell Gällande`
    .split(/\s+/)
    .concat("\f", "\u00ad", "\u00a0", "\u2028", "\ufdd0", "\u0301", "```", "   ", "x".repeat(150));

const scrap = fc.oneof(
  { weight: 12, arbitrary: fc.constantFrom(...SCRAPS) },
  fc.string({ unit: "binary", maxLength: 2 }),
);
const words = fc
  .array(fc.tuple(scrap, fc.constantFrom(" ", " ", "")), { maxLength: 5 })
  .map((parts) => parts.flat().join(""));
const rows = fc.array(fc.array(words, { minLength: 1, maxLength: 5 }), { minLength: 1, maxLength: 6 });
const span = fc.constantFrom("", "", "", " colspan=2", " rowspan=3", " rowspan=2 colspan=9", " colspan=0");
const lines = (all, write) => all.map(write).join("\n");

const grid = fc.array(fc.option(words, { freq: 2, nil: undefined }), { maxLength: 4 }).map((flaws) => {
  const cells = "Bromstal 10 20 30 5 200 400 600 10 100 200 300 20 50 100 150 25 40 80 120 50 20 40 60".split(" ");
  for (const [index, flaw] of flaws.entries()) if (flaw !== undefined) cells[(index * 7 + flaw.length * 5) % 24] = flaw;
  return cells.map((cell, index) => cell + (index % 4 === 3 ? "\n" : "\t")).join("");
});

const block = fc.oneof(
  words,
  words.map((text) => `## ${text}`),
  rows.map((all) => lines(all, (row) => row.join("\t"))),
  rows.map((all) => lines(all, (row, index) => `|${row.join("|")}|${index === 0 ? "\n|-|-|" : ""}`)),
  fc.tuple(rows, fc.array(span, { minLength: 7, maxLength: 7 })).map(([all, spans]) => {
    const write = (row, at) => `<tr>${row.map((cell, index) => `<td${spans[(at * 3 + index) % 7]}>${cell}`).join("")}`;
    return `<table>${lines(all, write)}</table>`;
  }),
  grid,
  fc
    .tuple(words, fc.nat(9), fc.nat(9))
    .map(([text, a, b]) => `Innehåll\n\nVatten\t${a}\n${text}\t${b}\n\nVatten\n\n§\n\n# ${text}`),
);

const document = fc.array(fc.tuple(block, fc.constantFrom("\n\n", "\n\n", "\n")), { minLength: 1, maxLength: 6 });

test("any text imports, keeps its figures and builds", { timeout: 600_000 }, async () => {
  const property = fc.asyncProperty(document, async (blocks) => {
    const figures = [];
    const text = `Tidtabell för prov.\n\n${blocks.flat().join("")}`.replaceAll(
      "§",
      () => ` ${figures[figures.push(864000 + figures.length) - 1]} `,
    );
    // A file of control characters is rightly refused as no text, but an odd one in a real text must do no harm.
    const { folder, printed, notes } = await imported(`${text.replaceAll("\0", "\x01")}\n\n${prose(60)}`);
    const comments = Object.values(filesIn(folder)).flatMap((file) => file.match(/^\{\{! .*/gm) ?? []);
    const pictures = notes.flatMap(({ rule, found }) => (rule === "picture" ? [found] : []));
    const written = [printed.replace(/\s/g, ""), ...comments, ...pictures].join().normalize("NFKC");
    expect(figures.filter((figure) => !written.includes(figure))).toEqual([]);
  });
  await fc.assert(property, { seed: SEED, numRuns: RUNS, endOnFailure: true });
});

test.each(["*a ", "$a ", "<i>", "\\(", "[a](", "_a ", ". ", "| ", "a b ", "<table>", "&a", '"a '])(
  "a long line of %j",
  async (part) => {
    expect((await imported(`Början ${part.repeat(3000)} 864000`)).printed).toContain("864000");
  },
);
