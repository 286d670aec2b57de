export { type Diagnostic, InputError, type Place, UsageError } from "./diagnostics.ts";
