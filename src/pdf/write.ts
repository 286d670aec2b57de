import type { Page, Pages } from "../layout/pages.ts";
import { type Attachment, attach } from "./attachments.ts";
import { ContentWriter } from "./content.ts";
import { createPdf, finish, type Pdf, type Reference, setContent } from "./document.ts";
import { Structure } from "./structure.ts";

export interface PdfOptions {
  attachments?: Attachment[];
  /** False for printer's sheets, where the pages are not in reading order. */
  tagged?: boolean;
}

/** Fixed, so that two builds are the same byte for byte. SOURCE_DATE_EPOCH is the usual way to choose it. */
function buildDate(): Date {
  const date = new Date(Number(process.env.SOURCE_DATE_EPOCH ?? 0) * 1000);
  return Number.isNaN(date.getTime()) ? new Date(0) : date;
}

function labelPages(pdf: Pdf, pages: Page[]): void {
  pages.forEach(({ label }, index) => {
    if (!/^[1-9]\d*$/.test(label)) pdf.addPageLabel(index, { prefix: label });
    else if (pages[index - 1]?.label !== String(Number(label) - 1))
      pdf.addPageLabel(index, { style: "decimal", start: Number(label) });
  });
}

function addLinks(pdf: Pdf, page: Page, destinations: Map<string, string>, structure: Structure | undefined): void {
  for (const item of page.items) {
    const destination = item.kind === "link" && destinations.get(item.target);
    if (item.kind !== "link" || !destination) continue;
    const { x, y, width, height, tag } = item;
    const data = {
      Type: "Annot",
      Subtype: "Link",
      F: 4,
      Border: [0, 0, 0],
      Dest: new String(destination),
      Rect: [x, page.height - y - height, x + width, page.height - y],
    };
    const annotation = pdf.ref(data);
    Object.assign(data, { StructParent: structure?.addAnnotation(tag, annotation.id) });
    annotation.end();
    pdf.page.annotations.push(annotation);
  }
}

export function writePdf(
  { title, pages }: Pages,
  { attachments = [], tagged = true }: PdfOptions = {},
): Promise<Buffer> {
  const date = buildDate();
  const pdf = createPdf(title, date);
  const structure = tagged ? new Structure(pdf) : undefined;
  const content = new ContentWriter(pdf, structure);
  // Numbered, since a name tree must be sorted by bytes and an anchor's id may hold any letter.
  const anchors = pages.flatMap((page) => page.anchors);
  const names = new Map(anchors.map((anchor, index) => [anchor, `d${String(index).padStart(6, "0")}`]));
  const destinations = new Map(anchors.toReversed().map((anchor) => [anchor.id, names.get(anchor) ?? ""]));

  for (const page of pages) {
    pdf.addPage({ size: [page.width, page.height], margin: 0 });
    const dictionary = pdf.page.dictionary as unknown as Reference;
    Object.assign(dictionary.data as object, { StructParents: structure?.startPage(dictionary.id) });
    setContent(pdf, content.page(page.items, page.height));
    addLinks(pdf, page, destinations, structure);
    for (const anchor of page.anchors)
      pdf.addNamedDestination(names.get(anchor) ?? "", "XYZ", 0, anchor.y, null as unknown as number);
    for (const bookmark of page.bookmarks) pdf.outline.addItem(bookmark);
  }
  labelPages(pdf, pages);
  attach(pdf, attachments, date);
  structure?.end();
  return finish(pdf);
}
