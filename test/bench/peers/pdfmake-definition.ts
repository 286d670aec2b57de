import type { Block, Document, Inline, TableBlock, Type } from "../../../src/compose/document.ts";

// The same text and tables for pdfmake, which has no hyphenation, font fallback, turned cells or tags.

const typed = ({ bold, italic, spaced }: Type) => ({
  bold,
  italics: italic,
  characterSpacing: spaced ? 1.5 : undefined,
});

function inline(item: Inline) {
  if (item.kind === "text") return { text: item.text, ...typed(item), sup: item.shift === "raised" || undefined };
  if (item.kind === "fraction") return `${item.over}/${item.under}`;
  return item.kind === "ditto" ? item.mark : item.kind === "break" ? "\n" : "";
}

function table({ columns, header, rows, frame }: TableBlock, size: number) {
  const freeFrom = columns.map(() => 0);
  const body = [...header, ...rows].map(({ cells }, row) => {
    let next = 0;
    return columns.map((_, column) => {
      if (freeFrom[column] > row) return {};
      const { content = [], repeated, columns: colSpan = 1, rows: rowSpan = 1, ...type } = cells[next++] ?? {};
      freeFrom.fill(row + rowSpan, column, column + colSpan);
      return { text: (repeated ?? content).map(inline), colSpan, rowSpan, ...typed(type) };
    });
  });
  const fontSize = columns.length > 12 ? 0.72 * size : size;
  return {
    table: { headerRows: header.length, widths: columns.map(() => "auto"), body },
    layout: frame === "none" ? "open" : "ruled",
    fontSize,
    margin: [0, 4],
  };
}

export function pdfmakeDefinition({ title, page, style, sections }: Document) {
  let orientation = "portrait";
  let breaks = false;
  const convert = (list: Block[], wanted = "portrait") =>
    list.flatMap((block) => {
      if (block.kind === "turned" || block.kind === "footnote")
        return convert(block.blocks, block.kind === "turned" ? "landscape" : wanted);
      breaks ||= block.kind === "page";
      if (block.kind !== "paragraph" && block.kind !== "table") return [];
      const start = breaks || wanted !== orientation ? { pageBreak: "before", pageOrientation: wanted } : {};
      [breaks, orientation] = [false, wanted];
      if (block.kind === "table") return { ...table(block, style.table.size), ...start };
      const text = [block.marker ? `${block.marker.text} ` : "", ...block.content.map(inline)];
      if (block.heading)
        return { text, bold: true, fontSize: 1.2 * style.size, alignment: "center", margin: [0, 8, 0, 4], ...start };
      return {
        text,
        ...typed(block),
        alignment: block.align === "centre" ? "center" : "justify",
        leadingIndent: style.indent * style.size,
        ...start,
      };
    });
  const content = sections.flatMap((section, index) => {
    breaks ||= index > 0 && !(section.pages && section.pages.first === sections[index - 1].pages?.last);
    return convert(section.blocks);
  });
  const { top, bottom, inner, outer } = page.margins;
  return {
    info: { title },
    pageSize: { width: page.width, height: page.height },
    pageMargins: [inner, top, outer, bottom],
    defaultStyle: { font: style.fonts.text, fontSize: style.size },
    content,
  };
}
