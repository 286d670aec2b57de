import type { Block, Figure, Shape } from "../compose/document.ts";
import { type Item, type Tag, transform } from "./pages.ts";
import type { Strip } from "./strip.ts";
import { atomise } from "./text/atomise.ts";
import { widthOf } from "./text/atoms.ts";
import { drawLine } from "./text/draw-line.ts";
import type { Frame, Workshop } from "./workshop.ts";

function shapeItems(workshop: Workshop, figure: Figure, shape: Shape, scale: number, tag: Tag): Item[] {
  if (shape.kind === "path") {
    const { d, fill, weight = workshop.style.table.hair, dash, grey } = shape;
    return [{ kind: "path", x: 0, y: 0, angle: 0, scale, d, weight: fill ? undefined : weight, dash, grey, tag }];
  }
  const atoms = atomise(workshop, shape.content, shape, figure.place);
  const width = widthOf(atoms);
  const size = shape.points * scale;
  const items: Item[] = [];
  const start = -width * size * { left: 0, centre: 0.5, right: 1 }[shape.align ?? "left"];
  drawLine(items, { atoms, width, last: true }, start, 0, { size, narrow: 1, place: figure.place, tag });
  return transform(items, shape.angle ?? 0, shape.x * scale, shape.y * scale);
}

/** A figure, centred. It shrinks and grows with the copy, and never past the page. */
export function figureStrip(workshop: Workshop, figure: Figure, frame: Frame): Strip {
  const scale = Math.min(frame.size, frame.width / figure.width, frame.height / figure.height);
  return {
    height: figure.height * scale,
    gap: 0.7 * workshop.style.size * frame.leading,
    place: figure.place,
    draw: (canvas, y) => {
      const tag: Tag = { role: "Figure", parent: canvas.section, alt: figure.description };
      for (const shape of figure.shapes) {
        canvas.items.push(
          ...transform(shapeItems(workshop, figure, shape, scale, tag), 0, (frame.width - figure.width * scale) / 2, y),
        );
      }
    },
  };
}

export function ruleStrip(
  { style }: Workshop,
  { weight, width: share }: Block & { kind: "rule" },
  frame: Frame,
): Strip {
  const { hair, heavy } = style.table;
  const width = frame.width * share;
  const x = (frame.width * (1 - share)) / 2;
  const height = style.size * frame.size;
  return {
    height,
    gap: 0,
    draw: ({ items }, top) => {
      const y = top + height / 2;
      if (weight === "dotted")
        items.push({ kind: "path", x, y, angle: 0, scale: 1, d: `M0 0H${width}`, weight: 2 * hair, dash: [0, 2.5] });
      else items.push({ kind: "rule", x, y: y - heavy, width, height: weight === "hair" ? hair : heavy * 1.3 });
      if (weight === "double") items.push({ kind: "rule", x, y: y + heavy * 1.5, width, height: hair });
    },
  };
}
