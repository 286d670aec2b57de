import type { Diagnostic, Place } from "../diagnostics.ts";
import type { Edition } from "../edition/model.ts";
import { parseInline } from "../transcription/inline.ts";
import { addedSection, documentOf } from "./compose.ts";
import { composeContext } from "./context.ts";
import type { Document, Inline, TableBlock, TableColumn } from "./document.ts";
import { Blocks } from "./render.ts";
import { text } from "./rich-text.ts";

export interface Erratum {
  pages: string[];
  row?: string;
  column?: string;
  from: string;
  to: string;
  /** `from` and `to` quote a text with its markup, not a table's cell. */
  isMarkup?: boolean;
  /** How many more figures are changed in the same way. */
  others?: number;
  why: string;
  confidence: "sure" | "likely";
  place: Place;
}

interface SlipRow {
  cells: Inline[][];
  place: Place;
}

const NONE = "—";

/** A leaf with one table, from the template of that name. */
function slip(
  edition: Edition,
  name: string,
  label: string,
  columns: (TableColumn & { label: string })[],
  rows: SlipRow[],
  values: object = {},
): Document {
  const context = composeContext(edition);
  const place = { file: edition.design.templates[name]?.file ?? edition.bookFile, line: 1 };
  const table: TableBlock = {
    kind: "table",
    place,
    columns,
    header: [{ cells: columns.map((column) => ({ content: [text(column.label)], place })) }],
    rows: rows.map((row) => ({
      cells: row.cells.map((content, index) => ({
        content: context.enrich(content),
        place: row.place,
        align: index === 0 ? "centre" : "left",
        valign: "top",
      })),
      rule: "hair",
    })),
    frame: "open",
    width: "full",
  };
  return documentOf(context, [
    addedSection(context, name, label, { title: edition.book.title, list: new Blocks([table]), ...values }),
  ]);
}

function pageList(pages: string[]): Inline[] {
  return pages.length === 0
    ? [text(NONE)]
    : pages.map((label, index) => text(label.replaceAll(" ", "\u00a0") + (index < pages.length - 1 ? ", " : "")));
}

export function composeErrata(edition: Edition, errata: Erratum[]): Document {
  const rows = errata.map(({ pages, row, column, from, to, isMarkup, others, why, confidence, place }): SlipRow => {
    const quoted = (words: string, italic: boolean): Inline[] =>
      (isMarkup && words ? parseInline(words) : [text(words || NONE)]).map((inline) => ({ ...inline, italic }));
    const where = [row && `rad ${row.replaceAll(" / ", ", ")}`, column && `kol.\u00a0${column}`]
      .filter(Boolean)
      .join(", ");
    const more = others ? [text(` m.\u00a0fl. (${others + 1}\u00a0tal)`)] : [];
    const doubt = confidence === "likely" ? [text("\u00a0*)")] : [];
    return {
      place,
      cells: [
        pageList(pages),
        [text(where || "texten")],
        [...quoted(from, false), ...more],
        [...quoted(to, true), ...(others ? [text(" o. s. v.")] : []), ...doubt],
        [text(why)],
      ],
    };
  });
  const columns = ["Sid.", "Ställe", "Står", "Läs", "Skäl"].map((label) => ({ label, grow: label === "Skäl" ? 6 : 1 }));
  return slip(edition, "errata", "Rättelser", columns, rows, {
    likely: errata.some(({ confidence }) => confidence === "likely"),
  });
}

/** The open findings of a draft, numbered as they are in the margins. */
export function composeQueries(edition: Edition, findings: (Diagnostic & { pages: string[] })[]): Document {
  const rows = findings.map(({ pages, place, message, rule }, index): SlipRow => {
    const source = `${place.file.split(/[\\/]/).at(-1)}:${place.line}`;
    return {
      place,
      cells: [
        [text(String(index + 1))],
        pageList(pages),
        [text(`${message} `), text(`(${rule}, ${source})`, { italic: true })],
      ],
    };
  });
  return slip(
    edition,
    "queries",
    "Anmärkningar",
    [{ label: "Nr" }, { label: "Sid." }, { label: "Anmärkning", grow: 20 }],
    rows,
  );
}
