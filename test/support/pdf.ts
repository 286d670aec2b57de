import { getDocument } from "pdfjs-dist/legacy/build/pdf.mjs";
import { onTestFinished } from "vitest";

export async function openPdf(bytes) {
  const task = getDocument({ data: new Uint8Array(bytes), verbosity: 0 });
  onTestFinished(() => task.destroy());
  return task.promise;
}

export async function textItems(pdf, pageNumber) {
  const { items } = await (await pdf.getPage(pageNumber)).getTextContent();
  return items.filter(({ str }) => str.trim());
}

export const pageText = async (pdf, pageNumber) => (await textItems(pdf, pageNumber)).map(({ str }) => str).join(" ");
