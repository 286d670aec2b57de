import type { Place } from "../../diagnostics.ts";
import type { HelperArguments } from "../../edition/schema/helpers.ts";
import { textIn } from "../../edition/tables.ts";
import { brakeRatiosOf } from "../../trains/brake-ratio.ts";
import { isEven, type Train } from "../../trains/model.ts";
import type { Context } from "../context.ts";
import type { Block, Inline, TableBlock, TableCell, TableColumn, TableRow } from "../document.ts";
import { typeArea } from "../page-setup.ts";
import { text } from "../rich-text.ts";
import { Notes } from "./notes.ts";
import { headingCell } from "./train-heading.ts";
import { trainRows } from "./train-rows.ts";
import { signInline, timetableFor } from "./wording.ts";

/** One train's part of a table. */
interface Panel {
  train: Train;
  ratio?: number;
  rows: TableCell[][];
  notes: Inline[][];
}

/** What a heading and its column labels take, in rows. */
const HEADING_ROWS = 9;

function panelOf(context: Context, train: Train): Panel {
  const [notes, ratios] = [new Notes(), brakeRatiosOf(context.edition, train)];
  const rows = trainRows(context, notes, train, ratios?.onward);
  const own = textIn(train.source.row, "note");
  return { train, ratio: ratios?.ruling, rows, notes: [...(own ? [[text(own)]] : []), ...notes.lines()] };
}

function headerOf(context: Context, panels: Panel[], isLater: boolean): TableRow[] {
  const { columns } = context.edition.design.trains;
  const across = (cell: (column: (typeof columns)[number]) => Omit<TableCell, "place">): TableRow => ({
    cells: panels.flatMap(({ train }) => columns.map((column) => ({ ...cell(column), place: train.source.row.place }))),
  });
  return [
    { cells: panels.map(({ train, ratio }) => headingCell(context, train, ratio, isLater)) },
    across(({ label, turned }) => ({
      content: context.enrich([signInline(label, context.edition.design.trains)]),
      turned,
    })),
    ...(columns.some(({ number }) => number)
      ? [across(({ number }) => ({ content: [text(number)], size: 0.85 }))]
      : []),
  ];
}

function tableOf(context: Context, panels: Panel[]): TableBlock {
  const { columns, size, leading } = context.edition.design.trains;
  const rows = Array.from(
    { length: Math.max(...panels.map((panel) => panel.rows.length)) },
    (_, index): TableRow => ({
      cells: panels.flatMap(
        (panel) => panel.rows[index] ?? columns.map(() => ({ content: [], place: panel.train.source.row.place })),
      ),
    }),
  );
  if (panels.some(({ notes }) => notes.length > 0)) {
    const cells = panels.map(({ train, notes }): TableCell => {
      const content = notes.flatMap((line, index): Inline[] => (index > 0 ? [{ kind: "break" }, ...line] : line));
      return {
        content: context.enrich(content),
        place: train.source.row.place,
        columns: columns.length,
        size: 0.88,
        valign: "top",
      };
    });
    rows.push({ cells, rule: "hair" });
  }
  const laidOut = (panel: number): TableColumn[] =>
    columns.map(({ shows, width, grow }, index) => {
      // The track line stands in for the rules on either side of it.
      const byLine = shows.includes("line") || columns[index - 1]?.shows.includes("line");
      const edge = index === 0 && panel > 0 ? "heavy" : byLine ? "none" : undefined;
      return { width, grow, edge, wrap: shows.some((field) => /^(?:meets|overtake)/.test(field)) };
    });
  return {
    kind: "table",
    place: (panels[0] as Panel).train.source.row.place,
    columns: panels.flatMap((_, index) => laidOut(index)),
    header: headerOf(context, panels, false),
    laterHeader: headerOf(context, panels, true),
    rows,
    frame: "box",
    width: "full",
    whole: true,
    size,
    leading,
  };
}

/** Trains that follow each other stand side by side where the page is wide enough and each fits on one page. */
function sideBySide({ edition, page }: Context, panels: Panel[]): Panel[][] {
  const { trains: style, style: book } = edition.design;
  const [area, em] = [typeArea(page), book.table.size * style.size];
  const width = style.columns.reduce((sum, column) => sum + column.width * em, 0);
  const most = Math.min(style.abreast, Math.floor((1.1 * area.width) / width));
  const isShort = ({ rows, notes }: Panel): boolean =>
    (rows.length + notes.length + HEADING_ROWS) * em * book.table.leading * style.leading < area.height;
  const groups: Panel[][] = [];
  for (const panel of panels) {
    const last = groups.at(-1);
    if (last && last.length < most && isShort(panel) && last.every(isShort)) last.push(panel);
    else groups.push([panel]);
  }
  return groups;
}

export function composeTrainPages(context: Context, { which }: HelperArguments<"trains">, place: Place): Block[] {
  const { trains } = timetableFor(context, place);
  const parts = [
    which !== "even" && trains.filter((train) => !isEven(train)),
    which !== "odd" && trains.filter(isEven),
  ];
  return parts
    .flatMap((part) => (part && part.length > 0 ? [part] : []))
    .flatMap((part, index): Block[] => {
      const panels = part.map((train) => panelOf(context, train));
      const tables = sideBySide(context, panels).flatMap((group): Block[] => [
        ...group.map(({ train }): Block => ({ kind: "anchor", id: `train-${train.number.replace(/\s+/g, "-")}` })),
        tableOf(context, group),
      ]);
      return index > 0 ? [{ kind: "page", place }, ...tables] : tables;
    });
}
