import type { Place } from "../diagnostics.ts";
import type { HelperArguments } from "../edition/schema/helpers.ts";
import type { Context } from "./context.ts";
import type { Figure } from "./document.ts";
import { typeArea } from "./page-setup.ts";
import { text } from "./rich-text.ts";

/** An empty frame where a picture is lost. */
export function composePlate({ edition, page, enrich }: Context, args: HelperArguments<"plate">, place: Place): Figure {
  const { size, table } = edition.design.style;
  const [width, height] = [typeArea(page).width * args.width, args.height * size];
  return {
    kind: "figure",
    place,
    width,
    height,
    description: edition.design.symbols.lost?.meaning ?? "",
    shapes: [
      { kind: "path", d: `M0 0H${width}V${height}H0Z`, weight: table.hair },
      {
        kind: "label",
        content: enrich([text(":lost:")]),
        x: width / 2,
        y: height / 2 + size / 3,
        points: size,
        align: "centre",
      },
    ],
  };
}
