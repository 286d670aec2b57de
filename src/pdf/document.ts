import { deflateSync } from "node:zlib";
import PDFDocument from "pdfkit";
import type { Subset } from "./truetype.ts";

export interface Reference {
  id: number;
  data: unknown;
  end(chunk?: unknown): void;
}

/** PDFKit's font object. Its subset is filled directly, since its own encoder shapes every word again. */
export interface EmbeddedFont {
  id: string;
  ref(): Reference;
  subset: Subset;
  widths: number[];
  unicode: number[][];
}

/** What PDFKit has but its published types lack. */
interface Undeclared {
  _font: EmbeddedFont;
  _root: { data: Record<string, unknown> };
  _offsets: (number | null)[];
  _objectStreams: { locations: Map<number, [stream: number, index: number]> };
  addNamedEmbeddedFile(name: string, specification: Reference): void;
  addPageLabel(index: number, label: { style?: "decimal"; prefix?: string; start?: number }): void;
  getMarkInfoDictionary(): { data: Record<string, unknown> };
  ref(data?: unknown): Reference;
}

export type Pdf = Undeclared & PDFKit.PDFDocument;

/** PDF syntax that is already written out. PDFKit passes on what it does not recognise. */
export class Raw {
  private readonly syntax: string;

  constructor(syntax: string) {
    this.syntax = syntax;
  }

  get [Symbol.toStringTag](): string {
    return "Raw";
  }

  toString(): string {
    return this.syntax;
  }
}

/** The number of an object that `writeObjects` will write. */
export function reserveObject(pdf: Pdf): number {
  return pdf._offsets.push(null);
}

// The fastest level, which still shrinks a page to a fraction.
export function deflated(data: string | Buffer): Buffer {
  return deflateSync(typeof data === "string" ? Buffer.from(data, "latin1") : data, { level: 1 });
}

/** Objects that are already written out, in one compressed stream. */
export function writeObjects(pdf: Pdf, objects: { id: number; syntax: string }[]): void {
  let index = "";
  let body = "";
  for (const { id, syntax } of objects) {
    index += `${id} ${body.length} `;
    body += syntax;
  }
  const stream = pdf.ref({ Type: "ObjStm", N: objects.length, First: index.length, Filter: "FlateDecode" });
  stream.end(deflated(index + body));
  objects.forEach(({ id }, position) => void pdf._objectStreams.locations.set(id, [stream.id, position]));
}

export function pdfString(text: string): string {
  return text === "" ? "()" : `<feff${Buffer.from(text, "utf16le").swap16().toString("hex")}>`;
}

/** A page's whole content, in place of what PDFKit has begun it with. */
export function setContent(pdf: Pdf, syntax: string): void {
  const content = pdf.page.content as unknown as Reference;
  Object.assign(content, { buffer: [deflated(syntax)], compress: false, data: { Filter: "FlateDecode" } });
}

export function createPdf(title: string, date: Date): Pdf {
  const options = {
    autoFirstPage: false,
    font: null,
    pdfVersion: "1.7",
    subset: "PDF/A-3b",
    objectStreams: true,
    lang: "sv",
    displayTitle: true,
    info: { Title: title, Creator: "tidtabellsbok", CreationDate: date },
  };
  return new PDFDocument(options as unknown as PDFKit.PDFDocumentOptions) as Pdf;
}

/** The operators that PDFKit's drawing calls give, kept back so that a page's content is written in one piece. */
export function operatorsOf(pdf: Pdf, draw: () => void): string {
  const operators: string[] = [];
  const { addContent } = pdf;
  pdf.addContent = (data: string) => {
    operators.push(data);
    return pdf;
  };
  try {
    draw();
  } finally {
    pdf.addContent = addContent;
  }
  return operators.join(" ");
}

export async function finish(pdf: Pdf): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  pdf.on("data", (chunk: Uint8Array) => chunks.push(chunk));
  await new Promise((resolve, reject) => pdf.on("end", resolve).on("error", reject).end());
  return Buffer.concat(chunks);
}
