import type { Item, PathItem, Tag, TextItem } from "../layout/pages.ts";
import { operatorsOf, type Pdf, pdfString } from "./document.ts";
import { PdfFont } from "./fonts.ts";
import type { Structure } from "./structure.ts";

/** A gap wider than this, in thousandths of an em, is not a word space. */
const WIDEST_WORD_GAP = 3000;

function round(value: number, scale = 100): number {
  return Math.round(value * scale) / scale;
}

const HUNDREDTHS = Array.from({ length: 100 }, (_, index) => (index === 0 ? "" : `.${String(index).padStart(2, "0")}`));

/** A coordinate to a hundredth of a point, by way of whole numbers, which are much faster to spell. */
function point(value: number): string {
  const hundredths = Math.round(value * 100);
  return hundredths < 0 ? `-${point(-value)}` : `${Math.floor(hundredths / 100)}${HUNDREDTHS[hundredths % 100]}`;
}

/** The matrix that turns by `angle`, scales, and moves to x, y. `flip` is for paths, whose y runs downwards. */
function matrix(angle: number, scale: number, x: number, y: number, flip: boolean): string {
  const cos = round(Math.cos((angle * Math.PI) / 180) * scale, 1e5);
  const sin = round(Math.sin((angle * Math.PI) / 180) * scale, 1e5);
  return `${cos} ${-sin} ${flip ? -sin : sin} ${flip ? -cos : cos} ${point(x)} ${point(y)}`;
}

/** Writes pages' items as content streams. Words on one line share one text operator. */
export class ContentWriter {
  private readonly pdf: Pdf;
  private readonly structure: Structure | undefined;
  private readonly fonts = new Map<string, PdfFont>();
  private readonly paths = new Map<string, string>();
  private out = "";
  private height = 0;
  /** The open marked content; null is none, and undefined an artifact. */
  private marked: Tag | undefined | null = null;
  /** The word that the text state was last set for. */
  private state: TextItem | undefined;
  private font: PdfFont | undefined;
  /** While a text operator is open: the word that opened it, and how far along its line the pen is. */
  private line: TextItem | undefined;
  private pen = 0;
  private em = 1;

  constructor(pdf: Pdf, structure: Structure | undefined) {
    this.pdf = pdf;
    this.structure = structure;
  }

  page(items: Item[], height: number): string {
    this.out = "1 J 1 j\n";
    this.height = height;
    this.items(items);
    return this.out;
  }

  private items(items: Item[]): void {
    let rules = "";
    this.state = undefined;
    for (let index = 0; index < items.length; index++) {
      const item = items[index] as Item;
      if (item.kind === "text") this.text(item);
      else if (item.kind === "path") this.path(item);
      else if (item.kind === "rule")
        rules += `${point(item.x)} ${point(this.height - item.y - item.height)} ${point(item.width)} ${point(item.height)} re f\n`;
      else if (item.kind === "empty") this.structure?.element(item.tag);
      else if (item.kind === "inset") {
        this.mark(null);
        this.out += `q ${matrix(0, item.scale, item.x, this.height - item.y - item.scale * this.height, false)} cm\n`;
        this.items(item.items);
        this.out += "Q\n";
        this.state = undefined;
      }
    }
    this.mark(undefined);
    this.endLine();
    this.out += rules;
    this.mark(null);
  }

  private mark(tag: Tag | undefined | null): void {
    if (tag === this.marked) return;
    this.endLine();
    if (this.structure && this.marked !== null) this.out += "EMC\n";
    if (this.structure && tag !== null)
      this.out += tag ? `/${tag.role}<</MCID ${this.structure.addContent(tag)}>>BDC ` : "/Artifact BMC ";
    this.marked = tag;
  }

  private endLine(): void {
    if (this.line) this.out += "]TJ ET\n";
    this.line = undefined;
  }

  private fontFor(item: TextItem): PdfFont {
    const { state } = this;
    if (
      this.font &&
      state?.face === item.face &&
      state.size === item.size &&
      state.narrow === item.narrow &&
      state.tracking === item.tracking
    )
      return this.font;
    let font = this.fonts.get(item.face);
    if (!font) {
      font = new PdfFont(this.pdf, item.face);
      this.fonts.set(item.face, font);
    }
    this.font = font;
    this.endLine();
    this.pdf.page.fonts[font.embedded.id] ??= font.embedded.ref();
    this.out += `/${font.embedded.id} ${round(item.size, 1e3)} Tf ${round(item.narrow * 100)} Tz ${round(item.tracking * item.size, 1e3)} Tc `;
    this.state = item;
    this.em = item.size * item.narrow;
    return font;
  }

  private startLine(item: TextItem, back: number): void {
    this.endLine();
    const y = this.height - item.y;
    const turn = (item.angle * Math.PI) / 180;
    this.out +=
      turn === 0
        ? `BT ${point(item.x - back)} ${point(y)} Td[`
        : `BT ${matrix(item.angle, 1, item.x - back * Math.cos(turn), y + back * Math.sin(turn), false)} Tm[`;
    this.line = item;
    this.pen = item.x - back;
  }

  private text(item: TextItem): void {
    this.mark(item.tag);
    const { tracking } = item;
    const font = this.fontFor(item);
    const word = font.encode(item.text, tracking > 0);
    const space = item.spaced && item.text !== " " ? font.space : undefined;
    const { em } = this;
    const back = space ? (space.advance + tracking) * em : 0;
    const goesOn = this.line?.y === item.y && item.angle === 0 && this.line.angle === 0;
    // In thousandths of an em, leftwards.
    const step = goesOn ? Math.round(((this.pen + back - item.x) * 1000) / em) : WIDEST_WORD_GAP;
    const isNear = step > -WIDEST_WORD_GAP && step < WIDEST_WORD_GAP;
    if (!isNear) this.startLine(item, back);
    const codes =
      item.actual === undefined
        ? word.codes
        : `]TJ/Span<</ActualText${pdfString(item.actual)}>>BDC[${word.codes}]TJ EMC[`;
    this.out += `${isNear && step !== 0 ? step : ""}${space?.codes ?? ""}${codes}`;
    this.pen += back + (word.advance + word.glyphs * tracking - (isNear ? step / 1000 : 0)) * em;
  }

  private path({ d, x, y, angle, scale, weight, dash, grey, tag }: PathItem): void {
    this.mark(tag);
    this.endLine();
    const key = `${d} ${weight} ${dash}`;
    let operators = this.paths.get(key);
    if (operators === undefined) {
      const { pdf } = this;
      // PDFKit's dash() refuses the empty dash that makes a round dot.
      const dashes = dash ? `[${dash.join(" ")}]0 d ` : "";
      operators =
        dashes +
        operatorsOf(pdf, () => (weight === undefined ? pdf.path(d).fill() : pdf.lineWidth(weight).path(d).stroke()));
      this.paths.set(key, operators);
    }
    const colour = grey === undefined ? "" : `${grey} g ${grey} G `;
    this.out += `q ${matrix(angle, scale, x, this.height - y, true)} cm ${colour}${operators} Q\n`;
  }
}
