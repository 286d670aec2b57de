import { deflated, type Pdf, Raw } from "./document.ts";

export interface Attachment {
  name: string;
  /** A media type such as text/csv. */
  type: string;
  description: string;
  data: Buffer;
}

/** As PDFKit's own file(), but without the optional checksum, which it is slow to work out. */
export function attach(pdf: Pdf, attachments: Attachment[], date: Date): void {
  const specifications = attachments.map(({ name, type, description, data }) => {
    const Params = { ModDate: date, Size: data.length };
    const file = pdf.ref({
      Type: "EmbeddedFile",
      Subtype: new Raw(`/${type.replace("/", "#2F")}`),
      Params,
      Filter: "FlateDecode",
    });
    file.end(deflated(data));
    const names = { F: new String(name), UF: new String(name), Desc: new String(description) };
    const specification = pdf.ref({ Type: "Filespec", AFRelationship: "Data", ...names, EF: { F: file } });
    specification.end();
    pdf.addNamedEmbeddedFile(name, specification);
    return specification;
  });
  if (specifications.length > 0) pdf._root.data.AF = specifications;
}
