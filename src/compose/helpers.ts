import { InputError } from "../diagnostics.ts";
import type { HelperCall } from "../edition/model.ts";
import { formatPageRange } from "../edition/page-label.ts";
import type { HelperArguments, Setting } from "../edition/schema/helpers.ts";
import { passageText } from "../transcription/passage-text.ts";
import { brakeAnswer } from "./brake-answer.ts";
import { composeContents } from "./contents.ts";
import type { Context } from "./context.ts";
import type { Block, Inline } from "./document.ts";
import { composePlate } from "./plate.ts";
import { text } from "./rich-text.ts";
import { composeTable } from "./table/table.ts";
import { composeGraphicTimetable } from "./trains/graphic-timetable.ts";
import { composeTrainPages } from "./trains/train-pages.ts";

/** A wrapper either wraps what is written inside it, or stands instead of it. */
export type Result = { inline: Inline[] } | { blocks: Block[] } | { wrap: (inner: Block[]) => Block[] };

/** An inner setting wins over an outer one, except that sizes multiply. */
function applySetting(
  blocks: Block[],
  { bold, italic, spaced, size, font, align, indent, left, leading, gap, note, keep }: Setting,
): Block[] {
  const given = Object.entries({ bold, italic, spaced, font, align, indent, left, leading, gap, note, keep });
  const setting = Object.fromEntries(given.filter(([, value]) => value !== undefined));
  return blocks.map((block) => {
    if (block.kind !== "paragraph" && block.kind !== "table") return block;
    const scaled = size === undefined ? block.size : (block.size ?? 1) * size;
    return block.kind === "paragraph"
      ? { ...setting, ...block, size: scaled }
      : { ...block, size: scaled, left: block.left ?? left, leading: block.leading ?? leading };
  });
}

/** OCR writes a typewriter's quotation marks where Swedish print has ” on both sides. */
function withSwedishQuotes(inline: Inline): Inline {
  return inline.kind === "text" ? { ...inline, text: inline.text.replaceAll('"', "”") } : inline;
}

function passage(
  { edition, enrich }: Context,
  args: HelperArguments<"passage">,
  { place, lastLine }: HelperCall,
): Result {
  const original = passageText(edition.transcription, { ...args, place, lastLine }, args.flow);
  if (!original) return { wrap: (inner) => applySetting(inner, args) };
  const paragraphs = original.map(
    ({ spans, marker, ...rest }): Block => ({
      kind: "paragraph",
      content: enrich(spans.map(withSwedishQuotes)),
      marker: marker ? { text: marker, depth: 0 } : undefined,
      ...rest,
    }),
  );
  return { blocks: applySetting(paragraphs, args) };
}

export function runHelper(context: Context, call: HelperCall): Result {
  const { name, args, place } = call;
  switch (name) {
    case "passage":
      return passage(context, args, call);
    case "set":
      return { wrap: (inner) => applySetting(inner, args) };
    case "footnote":
    case "turned":
      return { wrap: (blocks) => [{ kind: name, blocks }] };
    case "table": {
      const table = context.edition.tables.find((candidate) => candidate.name === args.name);
      if (table) return { blocks: [composeTable(context, table, args.view)] };
      throw new InputError([
        { rule: "missing-table", place, message: `There is no table "${args.name}".`, hint: "Name a file in tables/." },
      ]);
    }
    case "page":
      return { blocks: [{ kind: "page", label: args.label?.first, side: args.side, place }] };
    case "space":
      return { blocks: [{ kind: "space", ...args }] };
    case "rule":
      return { blocks: [{ kind: "rule", ...args }] };
    case "anchor":
      return { blocks: [{ kind: "anchor", ...args }] };
    case "plate":
      return { blocks: [composePlate(context, args, place)] };
    case "contents":
      return { blocks: [composeContents(context)] };
    case "page-of":
      return {
        inline: [
          args.printed
            ? text(formatPageRange(args.printed), { link: args.id })
            : { kind: "page", anchor: args.id, link: args.id },
        ],
      };
    case "fraction":
      return { inline: [{ kind: "fraction", ...args }] };
    case "leaders":
      return { inline: [{ kind: "leaders" }] };
    case "brake":
      return { inline: [text(brakeAnswer(context, args, place))] };
    case "trains":
      return { blocks: composeTrainPages(context, args, place) };
    case "graphic-timetable":
      return { blocks: composeGraphicTimetable(context, args, place) };
  }
}
