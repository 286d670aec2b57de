import { describe, expect, test } from "vitest";
import { tsv } from "../support/book.ts";
import { flawsOf } from "../support/pages.ts";
import { find } from "../support/set.ts";
import { imported } from "./support.ts";

describe("one table in each dialect", () => {
  test.each(
    Object.entries({
      tabs: tsv("Plats|Fart|", "|in|ut", "Åby|40|50", "|30|", "Ek|20|25"),
      pipes: "| Plats | Fart | |\n|:--|--|--|\n| | in | ut |\n| Åby | 40 | 50 |\n| | 30 | |\n| Ek | 20 | 25 |\n",
      "pipes without edges": "Plats | Fart |\n--- | --- | ---\n | in | ut\nÅby | 40 | 50\n | 30 |\nEk | 20 | 25\n",
      html: `<table><thead><tr><th rowspan="2">Plats</th><th colspan=2>Fart</th></tr>\n<tr><th>in</th><th>ut</th></tr></thead>
        <tbody><tr><td>Åby</td><td>40</td><td>50</td></tr><tr><td></td><td>30</td><td></td></tr><tr><td>Ek</td><td>20</td><td>25</td></tr></tbody></table>`,
      "html without th or end tags": `<html><body><TABLE><tr><td rowspan=2>Plats<td colspan=2>Fart<tr><td>in<td>ut<tr><td>Åby<td>40<td>50<tr><td><td>30<td><tr><td>Ek<td>20<td>25</TABLE></body></html>`,
    }),
  )("%s", async (_, text) => {
    const { rows, labels, noted } = await imported(text);
    expect(labels).toEqual([["Plats", "Fart > in", "Fart > ut"]]);
    expect(rows).toEqual([["Åby|40|50", "|30|", "Ek|20|25"]]);
    expect(noted).toEqual([]);
  });

  test("columns parted by spaces or by leaders", async () => {
    const { rows } = await imported(
      "Plats    Fart\nÅby      40\nEk       20\n\nVatten tas:\n\nÅby ...... alltid\nEk . . . . ibland\n",
    );
    expect(rows).toEqual([
      ["Åby|40", "Ek|20"],
      ["Åby|alltid", "Ek|ibland"],
    ]);
  });
});

describe("cells", () => {
  test("spans in the body keep the later cells in their columns", async () => {
    const { rows, printed } = await imported(
      `<table><caption>Farter</caption><tr><th>Linje<th>Plats<th>Fart<tr><td rowspan=2>Norr<td>Åby<td>40<tr><td>Ek<td>50<tr><td colspan=2>Övriga<td>60</table> Slut.`,
    );
    expect(rows).toEqual([["Norr|Åby|40", "Norr|Ek|50", "Övriga||60"]]);
    expect(printed).toBe("Farter Linje Plats Fart Norr Åby 40 Ek 50 Övriga 60 Slut.");
  });

  test("dittos, units and leaders leave the data, and come back in print where they stood", async () => {
    const { rows, printed, edition } = await imported(
      tsv("Plats|Fart|Lok", "vid Åby hlp. ....|40 km.|E", "» Ek.....|40 »|»", "» Ö . . .|60 »|E"),
    );
    expect(rows).toEqual([["vid Åby hlp.|40|E", "vid Ek|40|E", "vid Ö|60|E"]]);
    expect(edition.tables[0].columns[1].type).toBe("integer");
    expect(edition.tables[0].spec.print.columns[0].leaders).toBe(true);
    expect(printed.replace(/ ?\.{2,}| \.(?= )/g, "")).toBe(
      "Plats Fart Lok vid Åby hlp. 40 km. E » Ek 40 » » » Ö 60 » E",
    );
  });

  test("a ditto mark under nothing stays as typed", async () => {
    const { rows, noted } = await imported(tsv("Plats|Lok", "Åby ...|", "Ek ...|»"));
    expect(rows).toEqual([["Åby|", "Ek|»"]]);
    expect(noted).toEqual(["open-ditto 3"]);
  });

  test("markup becomes plain text, and figures stay as typed", async () => {
    const { rows, pages, printed } = await imported(
      tsv(
        "Namn|Yta|Tal|Del",
        "<i>Åby</i>|2 m<sup>2</sup>|1,200|0.75",
        String.raw`=A1 "x"|7$\frac{1}{2}$|007|1.5`,
        String.raw`{{x}}<br>y|7\frac{5}{16}|3,423|2`,
      ),
    );
    expect(rows).toEqual([["Åby|2 m²|1,200|0.75", '=A1 "x"|7½|007|1.5', "{{x}}\ny|7 5⁄16|3,423|2"]]);
    for (const figure of ["1,200", "007", "0.75"]) expect(printed).toContain(figure);
    expect(find(pages[0], "Åby").face).not.toBe(find(pages[0], "007").face);
  });

  test("a table under a topic's name is not taken for that topic", async () => {
    const { edition } = await imported(`# Gradients\n\n${tsv("Plats|Fall", "Åby|4")}`);
    expect(edition.tables[0].name).toBe("table-gradients");
  });
});

describe("no cell shifts without a word", () => {
  test.each([
    ["a short row", tsv("Plats|In|Ut", "Åby|40|50", "Ek|30", "Ö|20|25"), "Ek|30|", "ragged-row 3"],
    ["a stray pipe", "|Plats|In|\n|-|-|\n|Åby|40|\n|E|k|30|\n", "E|k|30", "ragged-row 4"],
    ["a short HTML row", "<table><tr><th>Plats<th>In\n<tr><td>Åby<td>40\n<tr><td>Ek</table>", "Ek|", "ragged-row 3"],
    ["a lost empty first cell", tsv("Pil|Plats|In", "|Åby|40", "|Ö|20", "Ek|30|", "|Ås|25"), "Ek|30|", "shifted-row 4"],
  ])("%s", async (_, text, row, note) => {
    const { rows, noted } = await imported(text);
    expect(rows[0]).toContain(row);
    expect(noted).toEqual([note]);
  });

  test("an escaped pipe, and one in a tab table, are text", async () => {
    const { rows, noted } = await imported(
      "|Tecken|Betyder|\n|-|-|\n|\\||enkelspår|\n\nSamt:\n\nTecken\tInnebär\n||\tdubbelspår\n",
    );
    expect(rows).toEqual([["||enkelspår"], ["|||dubbelspår"]]);
    expect(noted).toEqual([]);
  });
});

describe("over a page", () => {
  const first = tsv("Plats|Fart", "Åby|40", "Ek|50");
  test.each([
    ["with its header again", `${first}\n12\n\n${tsv("Plats|Fart", "Ö|60")}`],
    ["with no blank line", first + tsv("Plats|Fart", "Ö|60")],
    ["without a header", `${first}\f\n${tsv("Ö|60")}`],
    ["with a row made into a header", "|Plats|Fart|\n|-|-|\n|Åby|40|\n\n---\n\n|Ek|50|\n|-|-|\n|Ö|60|\n"],
  ])("%s", async (_, text) => {
    const { rows, printed } = await imported(text);
    expect(rows).toEqual([["Åby|40", "Ek|50", "Ö|60"]]);
    expect(printed).toBe("Plats Fart Åby 40 Ek 50 Ö 60");
  });

  test("a footnote stays between the parts of one table", async () => {
    const { rows, printed } = await imported(
      `${tsv("Plats|Fart", "Åby|40*")}\n* Vid regn.\n\n${tsv("Plats|Fart", "Ö|60")}`,
    );
    expect(rows).toEqual([["Åby|40*", "Ö|60"]]);
    expect(printed).toBe("Plats Fart Åby 40* * Vid regn. Plats Fart Ö 60");
  });

  test("column numbers stand for the header on later pages", async () => {
    const page = tsv("1|2|3", "4,5 Åby|—|Sakta");
    const { rows, labels } = await imported(`Km\tAvstånd\tAnm. Y = rälsbuss\n${page}\n${page}`);
    expect(labels).toEqual([["Km", "Avstånd", "Anm. Y = rälsbuss"]]);
    expect(rows[0]).toHaveLength(2);
  });

  test("another header starts another table", async () => {
    expect((await imported(`${first}\n${tsv("Plats|Vikt", "Ö|600")}`)).rows).toHaveLength(2);
  });
});

test("a span in a wide table hides no cell of a later part", async () => {
  const figures = Array.from({ length: 40 }, (_, index) => `${41000 + index * 7}`);
  const { printed } = await imported(`<table><tr><td colspan=3>Åby<td>${figures.join("<td>")}</table>`);
  expect(printed.match(/41\d{3}/g)).toEqual(figures);
});

test("a table too wide for any page is printed in parts", async () => {
  const figures = Array.from({ length: 70 }, (_, index) => `${41000 + index * 7}`);
  const { printed, noted, pages } = await imported(
    tsv(["Plats", ...figures.map((_, index) => `Lok ${index}`)].join("|"), ["Åby", ...figures].join("|")),
  );
  expect(noted).toEqual(["wide-table 1"]);
  expect(printed.match(/41\d{3}/g)).toEqual(figures);
  expect(pages.flatMap(flawsOf)).toEqual([]);
});
