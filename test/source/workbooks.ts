import { deflateRawSync } from "node:zlib";

const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

function littleEndian(...fields) {
  return Buffer.concat(
    fields.map(([length, value]) => {
      const bytes = Buffer.alloc(length);
      bytes.writeUIntLE(value, 0, length);
      return bytes;
    }),
  );
}

/** A zip archive. Its checksums are left at zero, which the reader does not look at. */
export function zip(files, statedSize = (size) => size) {
  const [entries, directory] = [[], []];
  let offset = 0;
  for (const [path, text] of Object.entries<string | Buffer>(files)) {
    const [name, content] = [Buffer.from(path), typeof text === "string" ? Buffer.from(text) : text];
    const packed = deflateRawSync(content, { level: 1 });
    const sizes = littleEndian([4, packed.length], [4, statedSize(content.length)], [2, name.length], [2, 0]);
    const fields = Buffer.concat([littleEndian([2, 20], [2, 0], [2, 8], [4, 0], [4, 0]), sizes]);
    entries.push(Buffer.from("PK\x03\x04"), fields, name, packed);
    directory.push(Buffer.from("PK\x01\x02\x14\x00"), fields, Buffer.alloc(10), littleEndian([4, offset]), name);
    offset += 30 + name.length + packed.length;
  }
  const [listing, count] = [Buffer.concat(directory), directory.length / 5];
  const end = littleEndian([4, 0], [2, count], [2, count], [4, listing.length], [4, offset], [2, 0]);
  return Buffer.concat([...entries, listing, Buffer.from("PK\x05\x06"), end]);
}

const escaped = (text) => text.replace(/[<&"]/g, (sign) => ({ "<": "&lt;", "&": "&amp;", '"': "&quot;" })[sign]);

/**
 * The parts of a workbook. A sheet is its markup, or rows of cells: text, a number, or [number, format].
 */
export function workbookParts(sheets) {
  const formats = [];
  const cell = (value, address) => {
    if (value === "") return "";
    if (typeof value === "string") return `<c r="${address}" t="inlineStr"><is><t>${escaped(value)}</t></is></c>`;
    const [number, format] = [value].flat();
    return `<c r="${address}" s="${format ? formats.push(format) : 0}"><v>${number}</v></c>`;
  };
  const row = (cells, line) =>
    `<row r="${line}">${cells.map((value, index) => cell(value, String.fromCharCode(65 + index) + line)).join("")}</row>`;
  const markup = (sheet) =>
    typeof sheet === "string"
      ? sheet
      : `<sheetData>${sheet.map((cells, at) => row(cells, at + 1)).join("")}</sheetData>`;
  const names = Object.keys(sheets);
  const each = (list, write) => list.map(write).join("");
  return {
    ...Object.fromEntries(
      names.map((name, at) => [`xl/worksheets/s${at}.xml`, `<worksheet>${markup(sheets[name])}</worksheet>`]),
    ),
    "xl/workbook.xml": `<workbook xmlns:r="${RELATIONS}"><sheets>${each(names, (name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="r${at}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each(names, (_, at) => `<Relationship Id="r${at}" Type="${RELATIONS}/worksheet" Target="worksheets/s${at}.xml"/>`)}<Relationship Id="s" Type="${RELATIONS}/styles" Target="styles.xml"/></Relationships>`,
    "xl/styles.xml": `<styleSheet><numFmts>${each(formats, (code, at) => `<numFmt numFmtId="${170 + at}" formatCode="${escaped(code)}"/>`)}</numFmts><cellXfs><xf numFmtId="0"/>${each(formats, (_, at) => `<xf numFmtId="${170 + at}"/>`)}</cellXfs></styleSheet>`,
  };
}

export const workbook = (sheets) => zip(workbookParts(sheets));
