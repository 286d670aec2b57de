import type { TrainFact } from "../../edition/schema/trains.ts";
import { textIn } from "../../edition/tables.ts";
import type { Train } from "../../trains/model.ts";
import type { Context } from "../context.ts";
import type { Inline, TableCell } from "../document.ts";
import { NO_BREAK_SPACE, text } from "../rich-text.ts";
import { joined, worded } from "./wording.ts";

function factsOf({ edition }: Context, train: Train, ratio: number | undefined): Record<TrainFact, string | undefined> {
  const { trains: style } = edition.design;
  const { row } = train.source;
  const given = (column: string): string | undefined => row.cells[column]?.value?.toString();
  const days = train.days.text || (train.service === "extra" ? "" : style.daily);
  return {
    train: train.number,
    kind: textIn(row, "title") ?? style.kinds[train.kind],
    traction: style.tractions[train.traction],
    from: train.calls[0]?.site.name,
    to: train.calls.at(-1)?.site.name,
    // A short word at the start may be an abbreviation, in which case matters to the reader: "hf", "d".
    days: days.replace(/^\p{Ll}(?=\p{L}{2})/u, (letter) => letter.toUpperCase()).replace(/\.$/, ""),
    extra: train.service === "extra" ? style.extra.heading : undefined,
    loco: given("loco"),
    weight: given("weight"),
    axles: given("axles"),
    "load-axles": given("load-axles"),
    "brake-group": given("brake-group"),
    speed: given("speed"),
    ratio: ratio?.toString() ?? given("ratio"),
  };
}

/** A figure stays with the word before it and with its unit. */
function unbroken(part: Inline[]): Inline[] {
  const length = part.reduce((sum, inline) => sum + (inline.kind === "text" ? inline.text.length : 1), 0);
  return part.map((inline) =>
    inline.kind === "text" && length <= 20 ? { ...inline, text: inline.text.replaceAll(" ", NO_BREAK_SPACE) } : inline,
  );
}

/** The heading, across all the train's columns. */
export function headingCell(context: Context, train: Train, ratio: number | undefined, isLater: boolean): TableCell {
  const { heading, columns, continued } = context.edition.design.trains;
  const facts = factsOf(context, train, ratio);
  const lines = heading.map(({ parts, ...type }, index): Inline[] => {
    const set = parts.map((wordings) => wordings.map((wording) => worded(wording, facts)).find(Boolean));
    const content = joined(
      set.map((part) => part && unbroken(part)),
      " ",
    ).map((inline) => ({ ...type, ...inline }) as Inline);
    return isLater && index === 0 ? [...content, text(` ${continued}`)] : content;
  });
  const content = lines
    .filter((line) => line.length > 0)
    .flatMap((line, index): Inline[] => (index > 0 ? [{ kind: "break" }, ...line] : line));
  return { content: context.enrich(content), place: train.source.row.place, columns: columns.length, valign: "top" };
}
