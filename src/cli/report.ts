import { type Diagnostic, formatDiagnostic, InputError, UsageError } from "../diagnostics.ts";

export const EXIT = { done: 0, open: 1, badInput: 2 } as const;

let isShowingProgress = false;

/** One line on a terminal that the next replaces. Nothing when standard error is a file or a pipe. */
export function progress(message?: string): void {
  if (!process.stderr.isTTY || (message === undefined && !isShowingProgress)) return;
  process.stderr.write(`\r\x1b[K${message?.slice(0, (process.stderr.columns || 80) - 1) ?? ""}`);
  isShowingProgress = message !== undefined;
}

/** A result, on standard output. */
export function print(text: string): void {
  progress();
  process.stdout.write(`${text}\n`);
}

/** A remark or a diagnostic, on standard error. */
export function notify(text: string): void {
  progress();
  process.stderr.write(`${text}\n`);
}

export function report(diagnostics: Diagnostic[]): void {
  for (const diagnostic of diagnostics) notify(formatDiagnostic(diagnostic));
}

/** The worst status of a run is the one that it exits with. */
export function raiseExitStatus(status: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), status);
}

export function plural(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(?:\d{3})+$)/g, ",")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Reports bad input or wrong usage. Anything else is a bug, and is thrown on. */
export function reportFailure(error: unknown): undefined {
  if (error instanceof InputError) report(error.diagnostics);
  else if (error instanceof UsageError)
    notify(`error: ${error.message}${error.hint ? `\n  hint:     ${error.hint}` : ""}`);
  else throw error;
  raiseExitStatus(EXIT.badInput);
  return undefined;
}

/** Ends the run once all that was said has been written, without waiting for a large heap to be taken apart. */
export function exitNow(): void {
  process.stdout.write("", () => process.stderr.write("", () => process.exit()));
}
