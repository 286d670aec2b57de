import { answerTo } from "../brake/look-up.ts";
import { brakeTables } from "../brake/tables.ts";
import { InputError, type Place, UsageError } from "../diagnostics.ts";
import type { HelperArguments } from "../edition/schema/helpers.ts";
import type { Context } from "./context.ts";

/** What {{brake}} prints: the answer from the book's own tables, in the reading that is being set. */
export function brakeAnswer({ edition }: Context, { find, ...given }: HelperArguments<"brake">, place: Place): string {
  try {
    return String(answerTo(brakeTables(edition), given, find).value);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const hint = error.hint ?? "Choose figures within the table, or write the answer out.";
    throw new InputError([{ rule: "brake", place, message: error.message, hint }]);
  }
}
