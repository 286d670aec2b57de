import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { buildEdition, typeset } from "../../src/build.ts";
import { loadBook, scratchFolder, tsv } from "../support/book.ts";
import { program } from "../support/optional.ts";
import { wordsOf } from "../support/pages.ts";
import { openPdf, pageText, textItems } from "../support/pdf.ts";
import { bookYaml, paragraphs } from "../support/set.ts";

const FILES = {
  "book.yaml": bookYaml(
    "{ id: cover, template: cover }",
    "{ id: list, template: contents, pages: 3 }",
    "{ id: text, title: Text, pages: 4 }",
    "{ id: öar, title: Tabell, pages: 60 a }",
    "{ id: gone, template: lost, missing: [{ title: Tågen, pages: 61-70 }] }",
  ),
  "sections/text.md": `# <sp>Anvisningar</sp>\n\n1) Signalen :semaphore-2: finns på sid. 60 a.\n2) Tågen, sid. 65.\n\n${paragraphs(4)}`,
  "sections/öar.md": '{{table "fart"}}',
  "tables/fart.tsv": tsv("plats|in|ut", "Åby|40|", "Ek|60|70"),
  "tables/fart.yaml": `columns: { plats: name, in: speed, ut: speed }
print: { columns: [{ label: Plats, cell: "{plats}", leaders: true }, { each: [in, ut], label: [Fart, "{column}"] }] }`,
};

const built = async () => (await buildEdition(await loadBook(FILES))).output.pdf;

function saved(bytes) {
  const file = join(scratchFolder(), "book.pdf");
  writeFileSync(file, bytes);
  return file;
}

const output = (command, ...args) => execFileSync(command, args, { encoding: "latin1", maxBuffer: 2 ** 26 });

test("the page labels are the printed numbers, and the bookmarks lead to the sections", async () => {
  const pdf = await openPdf(await built());
  expect(await pdf.getPageLabels()).toEqual(["Omslag", "3", "4", "60 a", "61", "Kolofon"]);
  const outline = await pdf.getOutline();
  expect(outline.map(({ title }) => title)).toEqual([
    "Omslag",
    "Innehåll",
    "Text",
    "Tabell",
    "Saknade sidor",
    "Kolofon",
  ]);
  expect(await pdf.getPageIndex(outline[3].dest[0])).toBe(3);
});

test("contents entries and page references are links, and a lost page leads to its leaf", async () => {
  const pdf = await openPdf(await built());
  const targets = async (number) => {
    const links = await (await pdf.getPage(number)).getAnnotations();
    return Promise.all(links.map(async ({ dest }) => pdf.getPageIndex((await pdf.getDestination(dest))[0])));
  };
  expect(await targets(2)).toEqual([2, 2, 3, 3]);
  expect(await targets(3)).toEqual([3, 4]);
});

test("each line of the PDF ends where the layout put it", async () => {
  const edition = await loadBook(FILES);
  const page = typeset(edition).pages[2];
  const items = await textItems(await openPdf((await buildEdition(edition)).output.pdf), 3);
  const lastWords = [...new Map(wordsOf(page).map((word) => [word.y, word])).values()].slice(3);
  expect(lastWords.length).toBeGreaterThan(15);
  for (const { x, y, width } of lastWords) {
    const { transform, width: run } = items.findLast((item) => Math.abs(page.height - item.transform[5] - y) < 0.02);
    expect(transform[4] + run).toBeCloseTo(x + width, 1);
  }
});

test("the structure has headings, lists, header cells and alternative text", async () => {
  const pdf = await openPdf(await built());
  const shape = ({ role, alt, children = [] }) =>
    role ? `${role}${alt ? `=${alt}` : ""}(${children.map(shape).join("")})` : "";
  const [text, table] = await Promise.all(
    [3, 4].map(async (number) => shape(await (await pdf.getPage(number)).getStructTree())),
  );
  expect(text).toContain("Sect(H1()L(LI(Lbl()LBody(Figure=semafor, två vingar()Link()))LI(Lbl()LBody(Link())))P()");
  expect(table).toContain("Table(TR(TH()TH())TR(TH()TH())TR(TH()TD()");
  expect((await pdf.getMetadata()).info.Language).toBe("sv");
  expect(await pageText(pdf, 4)).toMatch(/Åby 40 Ek 60 70/);
});

test("the tables are attached as data", async () => {
  const { "fart.csv": attached } = await (await openPdf(await built())).getAttachments();
  expect(Buffer.from(attached.content).toString().replace("\ufeff", "")).toBe("plats,in,ut\nÅby,40,\nEk,60,70\n");
});

test("two builds are the same, byte for byte", async () => {
  expect(Buffer.compare(await built(), await built())).toBe(0);
});

describe.skipIf(!program("pdftotext"))("poppler", () => {
  test("finds whole words, hyphenated and letter-spaced ones too, and what symbols mean", async () => {
    const edition = await loadBook(FILES);
    expect(wordsOf(typeset(edition).pages[2]).some(({ text }) => text.endsWith("-"))).toBe(true);
    const text = Buffer.from(
      output("pdftotext", "-raw", "-f", "3", "-l", "3", saved(await built()), "-"),
      "latin1",
    ).toString();
    const flat = (words) => words.replace(/\s+/g, " ");
    expect(flat(text)).toContain("Anvisningar 1) Signalen [semafor, två vingar] finns");
    expect(flat(text)).toContain(flat(paragraphs(4)));
  });

  test("sees spans and scopes, and every font embedded as a subset", async () => {
    const file = saved(await built());
    expect(output("pdfinfo", "-struct", file)).toMatch(
      /TH[\s\S]*\/Scope \/Column[\s\S]*\/RowSpan 2[\s\S]*\/ColSpan 2[\s\S]*\/Scope \/Row/,
    );
    const fonts = output("pdffonts", file).trim().split("\n").slice(2);
    expect(fonts.length).toBeGreaterThan(1);
    for (const font of fonts) expect(font).toMatch(/yes yes yes/);
  });
});

describe.skipIf(!program("qpdf"))("PDF/A-3b, as far as it can be tested", () => {
  async function unpacked() {
    const bytes = Buffer.from(await built());
    const file = saved(bytes);
    const [, objects] = JSON.parse(
      output("qpdf", "--json=2", "--json-key=qpdf", "--json-stream-data=inline", file, "-"),
    ).qpdf;
    const get = (reference) => objects[`obj:${reference}`];
    const all = Object.values(objects).map((object) => object.value ?? object.stream.dict);
    const stream = (reference) => Buffer.from(get(reference).stream.data, "base64").toString("latin1");
    return {
      bytes,
      file,
      get,
      all,
      stream,
      trailer: objects.trailer.value,
      root: get(objects.trailer.value["/Root"]).value,
    };
  }

  test("the file is sound, identified, unencrypted, and says what it is", async () => {
    const { bytes, file, trailer, root, stream, get } = await unpacked();
    expect(output("qpdf", "--check", file)).toContain("No syntax or stream encoding errors");
    expect(bytes.toString("latin1")).toMatch(/^%PDF-1\.7\n%[\x80-\xff]{4}\n[\s\S]*%%EOF\n$/);
    expect(trailer["/ID"]).toHaveLength(2);
    expect(trailer["/Encrypt"]).toBeUndefined();
    expect(stream(root["/Metadata"])).toMatch(/<pdfaid:part>3<[\s\S]*<pdfaid:conformance>B<[\s\S]*x-default">Prov</);
    expect(get(root["/Metadata"]).stream.dict["/Filter"]).toBeUndefined();
    const intent = get(root["/OutputIntents"][0]).value;
    expect(intent["/S"]).toBe("/GTS_PDFA1");
    expect(stream(intent["/DestOutputProfile"]).slice(12, 20)).toBe("mntrRGB ");
  });

  test("attachments, links and fonts have the entries that it demands", async () => {
    const { all, root, get } = await unpacked();
    const ofType = (type) => all.filter((value) => value?.["/Type"] === type);
    expect(root["/AF"].map((file) => get(file).value)).toMatchObject(
      ["u:fart.csv", "u:datapackage.json"].map((name) => ({ "/AFRelationship": "/Data", "/F": name, "/UF": name })),
    );
    expect(ofType("/EmbeddedFile")).toMatchObject(
      ["/text/csv", "/application/json"].map((type) => ({
        "/Subtype": type,
        "/Params": { "/ModDate": expect.any(String) },
      })),
    );
    expect(new Set(ofType("/Annot").map((link) => `${link["/F"]} ${link["/A"]}`))).toEqual(new Set(["4 undefined"]));
    expect(new Set(ofType("/FontDescriptor").map((font) => "/FontFile2" in font))).toEqual(new Set([true]));
    expect(JSON.stringify(all)).not.toMatch(/JavaScript|Launch|LZWDecode|SMask/);
  });

  test("all ink is tagged content or an artifact, and no glyph is the missing one", async () => {
    const { all, stream } = await unpacked();
    const pages = all.filter((value) => value?.["/Type"] === "/Page");
    expect(pages).toHaveLength(6);
    for (const content of pages.map((page) => stream(page["/Contents"]))) {
      const withoutSpans = content.replace(/\/Span<<.*?>>BDC(.*?)EMC/g, "$1");
      expect(withoutSpans.replace(/(?:\/Artifact BMC|\/\w+<<\/MCID \d+>>BDC)[\s\S]*?EMC/g, "")).not.toMatch(
        /TJ|\b[fS]\b/,
      );
      expect(withoutSpans.replace(/\/Artifact BMC[\s\S]*?EMC/g, "")).not.toMatch(/ re f|0 d /);
      expect(withoutSpans).not.toMatch(/<(?:[\da-f]{4})*0000/);
    }
  });
});
