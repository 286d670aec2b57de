import type { RuleWeight } from "../../compose/document.ts";
import type { Item } from "../pages.ts";

interface Segment {
  across: boolean;
  at: number;
  from: number;
  to: number;
  weight: RuleWeight | "medium" | "bar";
}

/** Collects a table's rules, joining those that touch. */
export class Rules {
  private readonly segments: Segment[] = [];
  private readonly open = new Map<number, Segment>();

  add(across: boolean, at: number, from: number, to: number, weight: Segment["weight"]): void {
    if (weight === "none") return;
    const key = Math.round(at * 100) * 2 + (across ? 1 : 0);
    const last = this.open.get(key);
    if (last?.weight === weight && from <= last.to + 0.01 && to >= last.from - 0.01) {
      last.from = Math.min(last.from, from);
      last.to = Math.max(last.to, to);
      return;
    }
    const segment = { across, at, from, to, weight };
    this.open.set(key, segment);
    this.segments.push(segment);
  }

  draw(out: Item[], { hair, heavy }: { hair: number; heavy: number }): void {
    for (const { across, at, from, to, weight } of this.segments) {
      const thickness = { none: 0, hair, double: hair, medium: (hair + heavy) / 2, heavy, bar: 2 + hair + heavy / 2 }[
        weight
      ];
      for (const centre of weight === "double" ? [at - 0.7, at + 0.7] : [at]) {
        const edge = centre - thickness / 2;
        const length = to - from;
        out.push(
          across
            ? { kind: "rule", x: from, y: edge, width: length, height: thickness }
            : { kind: "rule", x: edge, y: from, width: thickness, height: length },
        );
      }
    }
  }
}

/** A shaft with a head at one end and feathers at the other. */
export function drawArrow(
  out: Item[],
  direction: "up" | "down",
  x: number,
  top: number,
  bottom: number,
  em: number,
): void {
  const length = Math.min((bottom - top) / em - 1, 14);
  if (length < 1.5) return;
  const at = { kind: "path", x, y: (top + bottom) / 2, angle: direction === "down" ? 0 : 180, scale: em } as const;
  const tail = (-length / 2).toFixed(2);
  const tip = (length / 2).toFixed(2);
  out.push({
    ...at,
    d: `M0 ${tail} m-.25 0 l.25 .35 l.25 -.35 m-.5 .3 l.25 .35 l.25 -.35 m-.25 .05 V${(length / 2 - 0.5).toFixed(2)}`,
    weight: 0.06,
  });
  out.push({ ...at, d: `M0 ${tip} l-.27 -.95 l.27 .2 l.27 -.2 Z` });
}
