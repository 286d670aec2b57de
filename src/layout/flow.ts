import type { Block, TableBlock } from "../compose/document.ts";
import { figureStrip, ruleStrip } from "./figure.ts";
import { paragraphStrips } from "./paragraph.ts";
import type { Strip } from "./strip.ts";
import { tableStrips } from "./table/table.ts";
import type { Frame, Workshop } from "./workshop.ts";

function tooWide({ place, columns }: TableBlock): Strip {
  const message = "The table is too wide for the page, even turned, condensed and in the smallest type.";
  const hint = "Print it in parts with views, or choose a larger page.";
  return {
    height: 0,
    gap: 0,
    fault: { rule: "does-not-fit", place, message, found: `${columns.length} columns`, hint },
  };
}

/** Blocks as strips, in order. A table that is too wide for the page is turned, with the headings over it. */
export function flow(workshop: Workshop, blocks: Block[], frame: Frame, isTurned = false): Strip[] {
  const strips: Strip[] = [];
  const turned = (inner: Block[]): Strip[] => {
    if (isTurned) return flow(workshop, inner, frame, true);
    return flow(workshop, inner, { ...frame, width: frame.height, height: frame.width }, true).map((strip) => ({
      ...strip,
      turned: true,
    }));
  };
  const footnotes = (inner: Block[]): Strip[] =>
    flow(
      workshop,
      inner.map((block) => (block.kind === "paragraph" ? { note: true, ...block } : block)),
      frame,
      true,
    );
  const starts: number[] = [];

  const stripsOf = (block: Block, index: number): Strip[] => {
    switch (block.kind) {
      case "paragraph":
        return paragraphStrips(workshop, block, frame, footnotes);
      case "table": {
        const upright = tableStrips(workshop, block, frame);
        if (upright || isTurned || frame.height <= frame.width) return upright ?? [tooWide(block)];
        const from =
          blocks.findLastIndex((other, at) => at < index && !(other.kind === "paragraph" && other.heading)) + 1;
        strips.length = starts[from] ?? strips.length;
        return turned(blocks.slice(from, index + 1));
      }
      case "figure":
        // The paragraph after a figure is its caption.
        return [
          { ...figureStrip(workshop, block, frame), keep: blocks[index + 1]?.kind === "paragraph" },
          { height: 0, gap: 0.4 * workshop.style.size },
        ];
      case "rule":
        return [ruleStrip(workshop, block, frame)];
      case "space":
        return [
          block.height === "fill"
            ? { height: 0, gap: 0, fills: true }
            : { height: block.height * workshop.style.size * frame.size * frame.leading, gap: 0 },
        ];
      case "anchor":
        return [{ height: 0, gap: 0, keep: true, anchor: block.id }];
      case "page":
        return [{ height: 0, gap: 0, keep: true, page: { label: block.label, side: block.side }, place: block.place }];
      case "turned":
        return turned(block.blocks);
      case "footnote": {
        const host = strips.findLast((strip) => strip.draw || strip.run);
        if (host) host.footnotes = [...(host.footnotes ?? []), ...footnotes(block.blocks)];
        return host ? [] : [{ height: 0, gap: 0, draw: () => undefined, footnotes: footnotes(block.blocks) }];
      }
    }
  };
  blocks.forEach((block, index) => {
    starts.push(strips.length);
    for (const strip of stripsOf(block, index)) strips.push(strip);
  });
  return strips;
}
