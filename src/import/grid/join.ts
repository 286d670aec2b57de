import type { Formula } from "../../brake/formula.ts";
import type { Note, OcrBlock } from "../../transcription/blocks.ts";
import { type GridPart, gridPart } from "./part.ts";

export interface Grid {
  formula: Formula;
  parts: GridPart[];
  /** By ratio, then by column. */
  cells: Map<number, Map<number, { text: string; line: number }>>;
}

export interface GridBlock {
  kind: "grid";
  line: number;
  grid: Grid;
  index: number;
}

/** A part that gives another value for a cell belongs to another grid, so that neither value is lost. */
function agrees({ formula, cells }: Grid, part: GridPart): boolean {
  const isFree = (ratio: number, text: string, index: number): boolean =>
    !text || (cells.get(ratio)?.get(part.columns[index] ?? 0)?.text ?? text) === text;
  return (
    formula === part.formula &&
    part.rows.every(({ ratio, cells: own }) => own.every((text, index) => isFree(ratio, text, index)))
  );
}

function add(grid: Grid, part: GridPart): void {
  for (const { ratio, line, cells } of part.rows) {
    const row = grid.cells.get(ratio) ?? new Map();
    cells.forEach((text, index) => void (text && row.set(part.columns[index], { text, line })));
    grid.cells.set(ratio, row);
  }
}

/** Finds the pieces of brake grids among the tables, and joins them. What has no place in a grid follows it as text. */
export function joinGrids(blocks: OcrBlock[], notes: Note[]): (OcrBlock | GridBlock)[] {
  let grid: Grid | undefined;
  let isOpen = false;
  const placedByFigures = new Set<number>();
  const joined = blocks.flatMap((block): (OcrBlock | GridBlock)[] => {
    const part = block.kind === "table" ? gridPart(block, grid?.parts.at(-1)) : undefined;
    const isAdjacent = isOpen;
    isOpen = part !== undefined || (isOpen && block.kind !== "text" && block.kind !== "table");
    if (!part) return [block];
    if (!grid || !agrees(grid, part)) grid = { formula: part.formula, parts: [], cells: new Map() };
    for (let line = part.line; line <= part.lastLine; line++) placedByFigures.add(line);
    const strays = part.strays.map(({ line, text }): OcrBlock => {
      const message = "This has no place in the brake grid, and is set as text under it.";
      notes.push({
        rule: "grid-stray",
        line,
        message,
        found: text,
        hint: "Move it into the grid's file, or remove it.",
      });
      return { kind: "text", line, spans: [{ kind: "text", text }] };
    });
    add(grid, part);
    const above = grid.parts.at(-1);
    if (!part.isContinued || !above || !isAdjacent)
      return [{ kind: "grid", line: part.line, grid, index: grid.parts.push(part) - 1 }, ...strays];
    above.rows.push(...part.rows);
    above.lastLine = part.lastLine;
    return strays;
  });
  // A grid's rows end where they will, and each cell is compared with the formula, which finds any that is out of place.
  const kept = notes.filter(({ rule, line }) => rule !== "ragged-row" || !placedByFigures.has(line));
  notes.length = 0;
  for (const note of kept) notes.push(note);
  return joined;
}
