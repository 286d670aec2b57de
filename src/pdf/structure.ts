import type { Tag } from "../layout/pages.ts";
import { type Pdf, pdfString, Raw, type Reference, reserveObject, writeObjects } from "./document.ts";

interface Element {
  id: number;
  parent: number;
  /** The page of its first content; later pages are named by each child. */
  page: number | undefined;
  /** As PDF syntax. */
  children: string;
}

// A reader unpacks a whole stream to reach one object in it.
const OBJECTS_PER_STREAM = 2000;

function attributes({ scope, columns = 1, rows = 1, alt }: Tag): string {
  const table =
    (scope ? `/Scope/${scope}` : "") +
    (columns > 1 ? `/ColSpan ${columns}` : "") +
    (rows > 1 ? `/RowSpan ${rows}` : "");
  return (table && `/A<</O/Table${table}>>`) + (alt === undefined ? "" : `/Alt${pdfString(alt)}`);
}

function objectOf({ id, parent, page, children }: Element, role: string, rest: string): { id: number; syntax: string } {
  return {
    id,
    syntax: `<</S/${role}/P ${parent} 0 R${page === undefined ? "" : `/Pg ${page} 0 R`}/K[${children}]${rest}>>`,
  };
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
    this.document = { id: reserveObject(pdf), parent: this.root.id, page: undefined, children: "" };
    pdf.getMarkInfoDictionary().data.Marked = true;
  }

  element(tag: Tag): Element {
    let element = this.elements.get(tag);
    if (!element) {
      const parent = tag.parent ? this.element(tag.parent) : this.document;
      element = { id: reserveObject(this.pdf), parent: parent.id, page: undefined, children: "" };
      parent.children += `${element.id} 0 R `;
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
    const id = this.page.owners.push(element.id) - 1;
    element.page ??= this.page.id;
    element.children += element.page === this.page.id ? `${id} ` : `<</Type/MCR/Pg ${this.page.id} 0 R/MCID ${id}>>`;
    return id;
  }

  /** Returns the annotation's key in the parent tree. */
  addAnnotation(tag: Tag, id: number): number {
    const element = this.element(tag);
    element.children += `<</Type/OBJR/Pg ${this.page.id} 0 R/Obj ${id} 0 R>>`;
    return this.owners.push(element.id) - 1;
  }

  end(): void {
    const objects = [objectOf(this.document, "Document", "")];
    this.elements.forEach((element, tag) => void objects.push(objectOf(element, tag.role, attributes(tag))));
    for (let start = 0; start < objects.length; start += OBJECTS_PER_STREAM)
      writeObjects(this.pdf, objects.slice(start, start + OBJECTS_PER_STREAM));
    const numbers = this.owners.map(
      (owner, key) =>
        `${key} ${typeof owner === "number" ? `${owner} 0 R` : `[${owner.map((id) => `${id} 0 R`).join(" ")}]`}`,
    );
    const parents = `/ParentTree<</Nums[${numbers.join(" ")}]>>/ParentTreeNextKey ${numbers.length}`;
    // PDFKit ends the root itself.
    this.root.data = new Raw(`<</Type/StructTreeRoot/K ${this.document.id} 0 R${parents}>>`);
    this.pdf._root.data.StructTreeRoot = this.root;
  }
}
