import { InputError, type Place } from "../../diagnostics.ts";
import type { HelperArguments } from "../../edition/schema/helpers.ts";
import type { Context } from "../context.ts";
import type { Block } from "../document.ts";

export function composeGraphicTimetable(
  _context: Context,
  _args: HelperArguments<"graphic-timetable">,
  place: Place,
): Block[] {
  throw new InputError([{ rule: "trains", place, message: "This helper is not built yet." }]);
}
