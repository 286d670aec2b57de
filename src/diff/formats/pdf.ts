import type { Edition } from "../../edition/model.ts";
import { bookSchema, FORMAT_VERSION } from "../../edition/schema/book.ts";
import { layout } from "../../layout/layout.ts";
import { packageFile } from "../../package-files.ts";
import { writePdf } from "../../pdf/write.ts";
import { loadDesign, styleNames } from "../../source/load-design.ts";
import type { Comparison } from "../model.ts";
import { composeAmendment } from "./amendment.ts";

/** Two table files belong to no book, so their sheet is set in the latest of the bundled styles. */
async function plainEdition(title: string): Promise<Edition> {
  const style = styleNames().at(-1) ?? "";
  const folder = packageFile("templates", style);
  const bookFile = packageFile("templates", style, "style.yaml");
  return {
    id: title,
    folder,
    reading: "transcribed",
    book: bookSchema.parse({ format: String(FORMAT_VERSION), title, style, sections: [{ id: "amendment" }] }),
    bookFile,
    design: await loadDesign(folder, style, { file: bookFile, line: 1 }),
    sections: [],
    tables: [],
    corrections: { corrections: [], habits: [], unexamined: [], left: [] },
  };
}

export async function toPdf(comparison: Comparison): Promise<Buffer> {
  const { a, b } = comparison;
  const edition = b.edition ?? a.edition ?? (await plainEdition(b.label));
  return writePdf(layout(composeAmendment(comparison, edition)));
}
