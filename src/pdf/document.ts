import PDFDocument from "pdfkit";

export interface Reference {
  id: number;
  data: unknown;
  end(chunk?: unknown): void;
}

/** PDFKit's font object. Its subset is filled directly, since its own encoder shapes every word again. */
export interface EmbeddedFont {
  id: string;
  ref(): Reference;
  subset: { includeGlyph(id: number): number };
  widths: number[];
  unicode: number[][];
}

/** What PDFKit has but its published types lack. */
interface Undeclared {
  _font: EmbeddedFont;
  _root: { data: Record<string, unknown> };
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

export function pdfString(text: string): string {
  return text === "" ? "()" : `<feff${Buffer.from(text, "utf16le").swap16().toString("hex")}>`;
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
