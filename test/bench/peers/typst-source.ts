import type { Block, Document, Inline, TableBlock, TableCell, Type } from "../../../src/compose/document.ts";
import { openFace } from "../../../src/layout/text/face.ts";

// The same text and tables as Typst markup. Symbols, braces and copy fitting are left out, in Typst's favour.
// The preamble alone tells a bare setting, in one font and with Typst's default tables, from one like the books'.

const escaped = (text: string) => text.replace(/[\\#*_$@<>[\]`~/=+-]|(?<=\d)\./g, "\\$&");

function typed(markup: string, { bold, italic, spaced, size }: Type) {
  let wrapped = markup;
  if (bold) wrapped = `#strong[${wrapped}];`;
  if (italic) wrapped = `#emph[${wrapped}];`;
  if (spaced) wrapped = `#text(tracking: 0.2em)[${wrapped}];`;
  return size && size !== 1 ? `#text(size: ${size}em)[${wrapped}];` : wrapped;
}

function inline(item: Inline): string {
  if (item.kind === "text") {
    const text = escaped(item.text);
    return typed(item.shift ? `#${item.shift === "raised" ? "super" : "sub"}[${text}];` : text, item);
  }
  if (item.kind === "fraction") return escaped(`${item.over}/${item.under}`);
  if (item.kind === "ditto") return escaped(item.mark);
  if (item.kind === "footnote") return `#footnote[${blocks(item.blocks)}];`;
  if (item.kind === "leaders") return "#leaders;";
  return item.kind === "break" ? "\\ " : "";
}

const inlines = (content: Inline[]) => content.map(inline).join("");

function cell({ content, repeated, columns = 1, rows = 1, turned, leaders, ...type }: TableCell) {
  const text = typed(inlines(repeated ?? content), type) + (leaders && content.length > 0 ? "#leaders;" : "");
  const body = `[${turned ? `#rotate(-90deg, reflow: true)[${text}]` : text}]`;
  return columns * rows > 1 ? `table.cell(colspan: ${columns}, rowspan: ${rows})${body}` : body;
}

const ALIGNS = { centre: "center", right: "right", decimal: "right" };

function table({ columns, header, rows, frame }: TableBlock) {
  const cells = (part: TableBlock["rows"]) =>
    part.map((row) => row.cells.map((one) => `${cell(one)}, `).join("")).join("\n");
  const head = header.length > 0 ? `table.header(${cells(header)}),` : "";
  const whole = rows.filter((row) => row.cells.length === columns.length);
  const aligns = columns.map((_, index) => `${ALIGNS[whole[0]?.cells[index].align] ?? "left"},`).join("");
  const widths = columns.map((_, index) => (whole.some((row) => row.cells[index].leaders) ? "1fr," : "auto,")).join("");
  const set = `#book-table((${widths}), (${aligns}), ${header.length}, ${frame !== "none"}, ${head}\n${cells(rows)})`;
  return columns.length > 12 ? `#text(size: 0.72em)[${set}]` : set;
}

function blocks(list: Block[]): string {
  return list
    .map((block) => {
      if (block.kind === "table") return table(block);
      if (block.kind === "turned") return `#page(flipped: true)[${blocks(block.blocks)}]`;
      if (block.kind === "footnote") return blocks(block.blocks);
      if (block.kind === "page") return "#pagebreak(weak: true)";
      if (block.kind === "rule") return `#align(center, line(length: ${block.width * 100}%))`;
      if (block.kind === "space") return `#v(${block.height === "fill" ? "1fr" : `${block.height}em`})`;
      if (block.kind !== "paragraph") return "";
      const text = typed(escaped(block.marker ? `${block.marker.text} ` : "") + inlines(block.content), block);
      if (block.heading) return `${"=".repeat(block.heading)} ${text}`;
      return block.align === "centre" ? `#align(center)[${text}]` : text;
    })
    .join("\n\n");
}

const familyOf = ({ fonts, style }: Document, role = "text") =>
  `("${openFace(fonts.families[style.fonts[role]].regular).font.familyName}", "DejaVu Sans")`;

const BARE = `#let leaders = none
#let book-table(widths, aligns, head, framed, ..cells) = {
  set table(stroke: none) if not framed
  table(columns: widths.len(), ..cells)
}`;

const likeTheBook = (document: Document, { font, hair, heavy } = document.style.table) => `
#let leaders = box(width: 1fr, repeat(gap: 0.2em)[.])
#show heading: set text(font: ${familyOf(document, "heading")})
#let book-table(widths, aligns, head, framed, ..cells) = align(center, {
  set text(font: ${familyOf(document, font)}) if framed
  block(stroke: if framed { ${heavy}pt }, table(
    columns: widths,
    align: (x, y) => if y < head { center + horizon } else { aligns.at(x) },
    stroke: (x, y) => if framed { (left: ${hair}pt, bottom: if y < head { ${hair}pt }) },
    ..cells,
  ))
})`;

export function typstSource(document: Document, isBare: boolean) {
  const { title, page, style, sections } = document;
  const { top, bottom, inner, outer } = page.margins;
  const body = sections.map((section, index) => {
    const goesOn = section.pages && section.pages.first === sections[index - 1]?.pages?.last;
    return `${goesOn ? "" : "#pagebreak(weak: true)\n"}${blocks(section.blocks)}`;
  });
  return `#set document(title: [${escaped(title)}], date: datetime(year: 1970, month: 1, day: 1))
#set page(width: ${page.width}pt, height: ${page.height}pt, numbering: "1",
  margin: (top: ${top}pt, bottom: ${bottom}pt, inside: ${inner}pt, outside: ${outer}pt))
#set text(font: ${familyOf(document)}, size: ${style.size}pt, lang: "sv")
#set par(justify: true, first-line-indent: ${style.indent}em, leading: 0.5em, spacing: 0.6em)
#set table(stroke: ${style.table.hair}pt, inset: 2pt)
#show table: set text(size: ${style.table.size / style.size}em)
#show table: set par(justify: false)
#show heading: set align(center)
${isBare ? BARE : likeTheBook(document)}
${body.join("\n\n")}
`;
}
