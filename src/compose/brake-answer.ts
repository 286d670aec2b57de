import { InputError, type Place } from "../diagnostics.ts";
import type { HelperArguments } from "../edition/schema/helpers.ts";
import type { Context } from "./context.ts";

export function brakeAnswer(_context: Context, _args: HelperArguments<"brake">, place: Place): string {
  throw new InputError([{ rule: "brake", place, message: "Brake look-ups are not built yet." }]);
}
