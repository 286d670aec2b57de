import { InputError } from "../diagnostics.ts";
import type { Edition, Section } from "../edition/model.ts";
import { formatPageRange } from "../edition/page-label.ts";
import { colophonValues } from "./colophon.ts";
import { type Context, composeContext } from "./context.ts";
import type { Document, DocumentSection } from "./document.ts";
import { render } from "./render.ts";

function composeSection(context: Context, section: Section): DocumentSection {
  const { id, place, template, pages, follows } = section;
  const { title, year, cover, contents } = context.edition.book;
  const standsFor = section.missing.map((missing) => missing.pages);
  const own = {
    cover: {},
    contents: { heading: contents.title },
    lost: {
      missing: section.missing.map((missing) => ({ title: missing.title, pages: formatPageRange(missing.pages) })),
    },
  };
  const leaf = standsFor[0] && { first: standsFor[0].first, last: standsFor[0].first };
  return {
    id,
    title: section.title ?? (template && { cover: "Omslag", contents: "Innehåll", lost: "Saknade sidor" }[template]),
    place,
    blocks: render(section.source, { title, year, cover, ...(template && own[template]) }, context),
    pages: pages ?? leaf,
    label: template === "cover" && !pages ? "Omslag" : undefined,
    standsFor,
    follows,
    folio: section.folio ?? (template === undefined || template === "lost"),
  };
}

/** A section that the program adds, from one of the style's templates, on pages outside the numbering. */
export function addedSection(context: Context, name: string, label: string, values: object): DocumentSection {
  const template = context.edition.design.templates[name];
  if (!template) throw new Error(`The bundled templates lack ${name}.md.`);
  return {
    id: `:${name}`,
    title: label,
    place: { file: template.file, line: 1 },
    blocks: render(template, values, context),
    label,
    folio: false,
  };
}

/** Sections as a document in the edition's style. Throws the faults that composing them found. */
export function documentOf({ edition, page, problems }: Context, sections: DocumentSection[]): Document {
  if (problems.length > 0) throw new InputError(problems);
  const { book, design } = edition;
  return { title: book.title, page, style: design.style, fonts: design.fonts, hyphenation: book.hyphenation, sections };
}

export function compose(edition: Edition, isDraft = false): Document {
  const context = composeContext(edition);
  const sections = edition.sections.map((section) => composeSection(context, section));
  return documentOf(context, [
    ...sections,
    addedSection(context, "colophon", "Kolofon", colophonValues(context, isDraft)),
  ]);
}
