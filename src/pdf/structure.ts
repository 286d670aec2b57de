import type { Tag } from "../layout/pages.ts";
import { type Pdf, pdfString, Raw, type Reference } from "./document.ts";

interface Element {
  reference: Reference;
  parent: number;
  /** The page of its first content; later pages are named by each child. */
  page: number | undefined;
  children: string[];
}

function attributes({ scope, columns = 1, rows = 1, alt }: Tag): string {
  const table =
    (scope ? `/Scope/${scope}` : "") +
    (columns > 1 ? `/ColSpan ${columns}` : "") +
    (rows > 1 ? `/RowSpan ${rows}` : "");
  return (table && `/A<</O/Table${table}>>`) + (alt === undefined ? "" : `/Alt${pdfString(alt)}`);
}

/** The structure tree, built in the order that content is written. PDFKit's own costs too much for every cell of a grid. */
export class Structure {
  private readonly pdf: Pdf;
  private readonly root: Reference;
  private readonly document: Element;
  private readonly elements = new Map<Tag, Element>();
  /** For each page and each link, in the order of their keys: the elements that own their content. */
  private readonly owners: (number[] | number)[] = [];
  private page = { id: 0, owners: [] as number[] };

  constructor(pdf: Pdf) {
    this.pdf = pdf;
    this.root = pdf.ref();
    this.document = { reference: pdf.ref(), parent: this.root.id, page: undefined, children: [] };
    pdf.getMarkInfoDictionary().data.Marked = true;
  }

  element(tag: Tag): Element {
    let element = this.elements.get(tag);
    if (!element) {
      const parent = tag.parent ? this.element(tag.parent) : this.document;
      element = { reference: this.pdf.ref(), parent: parent.reference.id, page: undefined, children: [] };
      parent.children.push(`${element.reference.id} 0 R`);
      this.elements.set(tag, element);
    }
    return element;
  }

  /** Returns the page's key in the parent tree. */
  startPage(id: number): number {
    this.page = { id, owners: [] };
    return this.owners.push(this.page.owners) - 1;
  }

  /** Returns the id to mark the content with. */
  addContent(tag: Tag): number {
    const element = this.element(tag);
    const id = this.page.owners.push(element.reference.id) - 1;
    element.page ??= this.page.id;
    element.children.push(element.page === this.page.id ? `${id}` : `<</Type/MCR/Pg ${this.page.id} 0 R/MCID ${id}>>`);
    return id;
  }

  /** Returns the annotation's key in the parent tree. */
  addAnnotation(tag: Tag, id: number): number {
    const element = this.element(tag);
    element.children.push(`<</Type/OBJR/Pg ${this.page.id} 0 R/Obj ${id} 0 R>>`);
    return this.owners.push(element.reference.id) - 1;
  }

  end(): void {
    const writeElement = (role: string, { reference, parent, page, children }: Element, rest: string): void => {
      const kids = children.length === 1 ? `/K ${children[0]}` : `/K[${children.join(" ")}]`;
      reference.data = new Raw(
        `<</S/${role}/P ${parent} 0 R${page === undefined ? "" : `/Pg ${page} 0 R`}${kids}${rest}>>`,
      );
      reference.end();
    };
    for (const [tag, element] of this.elements) writeElement(tag.role, element, attributes(tag));
    writeElement("Document", this.document, "");
    const numbers = this.owners.map(
      (owner, key) =>
        `${key} ${typeof owner === "number" ? `${owner} 0 R` : `[${owner.map((id) => `${id} 0 R`).join(" ")}]`}`,
    );
    const parents = `/ParentTree<</Nums[${numbers.join(" ")}]>>/ParentTreeNextKey ${numbers.length}`;
    // PDFKit ends the root itself.
    this.root.data = new Raw(`<</Type/StructTreeRoot/K ${this.document.reference.id} 0 R${parents}>>`);
    this.pdf._root.data.StructTreeRoot = this.root;
  }
}
