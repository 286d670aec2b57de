import type { Place } from "../../../diagnostics.ts";
import { atomise } from "../../../layout/text/atomise.ts";
import { widthOf } from "../../../layout/text/atoms.ts";
import { type Workshop, workshopFor } from "../../../layout/workshop.ts";
import type { Context } from "../../context.ts";
import type { Inline, Shape, Type } from "../../document.ts";
import { text } from "../../rich-text.ts";
import { type Box, outlineOf, type Patch, type Point, patchAlong, Space } from "./space.ts";

export interface Label extends Type {
  content: Inline[];
  points: number;
  width: number;
}

export type Pen = Omit<Shape & { kind: "path" }, "kind" | "d">;

/** From the middle of a line of figures down to its baseline, in ems. */
const TO_BASELINE = 0.33;
const INK_HEIGHT = 0.95;
const CLEARANCE = 0.5;

const round = (value: number): number => Math.round(value * 100) / 100;

export function pathThrough(points: Point[]): string {
  return points.map(({ x, y }, index) => `${index === 0 ? "M" : "L"}${round(x)} ${round(y)}`).join("");
}

export type Measure = (words: string, points: number, type?: Type) => Label;

export function measurer({ edition, enrich }: Context, place: Place): Measure {
  const workshop: Workshop = workshopFor({ ...edition.design, hyphenation: [] });
  const known = new Map<string, Label>();
  return (words, points, type = {}) => {
    const key = JSON.stringify([words, points, type]);
    if (!known.has(key)) {
      const content = enrich([text(words)]);
      known.set(key, { ...type, content, points, width: widthOf(atomise(workshop, content, type, place)) * points });
    }
    return known.get(key) as Label;
  };
}

export function patchFor({ width, points }: Label, centre: Point, angle = 0): Patch {
  return { ...centre, width: width + 2 * CLEARANCE, height: points * INK_HEIGHT, angle };
}

/** One figure as it is drawn. It knows where its labels and train lines are, to keep new labels clear of them. */
export class Sheet {
  private readonly drawn: Shape[] = [];
  private readonly lettering: Shape[] = [];
  private readonly labels = new Space();
  private readonly lines = new Space();
  /** Labels that found no room. */
  omitted = 0;

  get shapes(): Shape[] {
    return [...this.drawn, ...this.lettering];
  }

  draw(d: string, pen: Pen): void {
    if (d) this.drawn.push({ kind: "path", d, ...pen });
  }

  dot({ x, y }: Point, radius: number): void {
    const arc = (dx: number): string => `a${radius} ${radius} 0 0 1 ${dx} 0`;
    this.draw(`${pathThrough([{ x: x - radius, y }])}${arc(2 * radius)}${arc(-2 * radius)}Z`, { fill: true });
  }

  keepClear(from: Point, to: Point, weight: number): void {
    this.lines.take(patchAlong(from, to, weight));
  }

  reserve(patch: Patch): void {
    this.labels.take(patch);
  }

  /** Sets a label with its middle at the height of `at`. */
  write(label: Label, at: Point, align: "left" | "centre" | "right"): void {
    this.set(label, patchFor(label, { x: at.x + label.width * { left: 0.5, centre: 0, right: -0.5 }[align], y: at.y }));
  }

  private set({ width: _, ...label }: Label, patch: Patch): void {
    const drop = TO_BASELINE * label.points;
    const [x, y] = [patch.x - drop * Math.sin(patch.angle), patch.y + drop * Math.cos(patch.angle)];
    this.labels.take(patch);
    this.lettering.push({ kind: "label", ...label, x, y, align: "centre", angle: (patch.angle * 180) / Math.PI });
  }

  /** Sets a label in the first of these places that is free, on a white ground. With `overLines`, it may hide a line. */
  fit(label: Label, places: Patch[], within: Box, overLines = false): boolean {
    const patch = places.find((candidate) => {
      const outline = outlineOf(candidate);
      const { left, right, top, bottom } = outline;
      const isInside = left >= within.left && right <= within.right && top >= within.top && bottom <= within.bottom;
      return isInside && this.labels.isFree(outline) && (overLines || this.lines.isFree(outline));
    });
    if (!patch) return false;
    const [dx, dy] = [(Math.cos(patch.angle) * label.width) / 2, (Math.sin(patch.angle) * label.width) / 2];
    const ends = [-1, 1].map((side) => ({ x: patch.x + side * dx, y: patch.y + side * dy }));
    const nose = { x: (Math.sin(patch.angle) * patch.height) / 2.2, y: (-Math.cos(patch.angle) * patch.height) / 2.2 };
    const corners = [1, -1].flatMap((side) =>
      (side > 0 ? ends : ends.toReversed()).map(({ x, y }) => ({ x: x + side * nose.x, y: y + side * nose.y })),
    );
    this.draw(`${pathThrough(corners)}Z`, { fill: true, grey: 1 });
    this.set(label, patch);
    return true;
  }
}
