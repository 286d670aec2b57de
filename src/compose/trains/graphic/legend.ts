import type { TrainStyle } from "../../../edition/schema/trains.ts";
import type { Train } from "../../../trains/model.ts";
import type { Service, TrainKind } from "../../../trains/words.ts";
import type { Stroke } from "./runs.ts";
import type { Label, Measure, Sheet } from "./sheet.ts";
import type { Point } from "./space.ts";
import { daysLabel, SEE_TRAIN_PAGE } from "./train-labels.ts";
import { drawArrow, drawTrainLine, WEIGHTS } from "./train-lines.ts";

const [POINTS, PITCH, SAMPLE, GAP] = [5.8, 10, 14, 8];

export interface Legend {
  height: number;
  draw: (sheet: Sheet, top: number) => void;
}

function drawSample(sheet: Sheet, { x, y }: Point, kind: TrainKind, service: Service): void {
  const [start, middle, end] = [-1, 0, 1].map((step) => ({ x: x + (step + 1) * 6, y: y + step * 3.6 })) as [
    Point,
    Point,
    Point,
  ];
  const strokes: Stroke[] = [
    { from: start, to: middle, isStop: false, atPlace: [false, true] },
    { from: middle, to: end, isStop: false, atPlace: [true, false] },
  ];
  drawTrainLine(sheet, strokes, kind, service);
}

/** Explains the kinds of line that these trains have. */
export function legendFor(
  trains: Train[],
  hasArrows: boolean,
  width: number,
  measure: Measure,
  style: TrainStyle,
): Legend {
  const kinds = (Object.keys(WEIGHTS) as TrainKind[]).filter((kind) => trains.some((train) => train.kind === kind));
  const entries: [string, (sheet: Sheet, at: Point) => void][] = [];
  for (const weight of new Set(kinds.map((kind) => WEIGHTS[kind]))) {
    const alike = kinds.filter((kind) => WEIGHTS[kind] === weight);
    const names = alike.map((kind) => style.kinds[kind].toLowerCase()).join(", ");
    entries.push([names, (sheet, at) => drawSample(sheet, at, alike[0] as TrainKind, "public")]);
  }
  for (const service of ["unadvertised", "early", "extra"] as const)
    if (trains.some((train) => train.service === service))
      entries.push([style.graphic[service], (sheet, at) => drawSample(sheet, at, "goods", service)]);
  if (hasArrows) entries.push([style.graphic.laid, (sheet, { x, y }) => drawArrow(sheet, { x: x + 9, y: y - 3.5 }, 1)]);
  if (trains.some(({ days }) => daysLabel(days) === SEE_TRAIN_PAGE)) {
    const star = measure(SEE_TRAIN_PAGE, POINTS, { bold: true });
    entries.push([style.graphic.days, (sheet, { x, y }) => sheet.write(star, { x: x + 9, y }, "centre")]);
  }

  let [x, row] = [0, 0];
  const placed = entries.map(([words, sample]) => {
    const label: Label = measure(words, POINTS);
    if (x > 0 && x + SAMPLE + label.width > width) [x, row] = [0, row + 1];
    const at = { x, y: (row + 0.5) * PITCH };
    x += SAMPLE + label.width + GAP;
    return { label, sample, at };
  });
  return {
    height: (row + 1) * PITCH,
    draw: (sheet, top) => {
      for (const { label, sample, at } of placed) {
        sample(sheet, { x: at.x, y: top + at.y });
        sheet.write(label, { x: at.x + SAMPLE, y: top + at.y }, "left");
      }
    },
  };
}
