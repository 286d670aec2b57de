/** Where a value stands. `file` can be opened from the current folder; `column` is a table column's name. */
export interface Place {
  file: string;
  line: number;
  column?: string;
}

export interface Diagnostic {
  rule: string;
  place: Place;
  message: string;
  found?: string;
  expected?: string;
  hint?: string;
  /** The other side, where two values contradict each other. */
  related?: Place[];
}

/** Input that cannot be read or set. Carries every fault that was found, not just the first. */
export class InputError extends Error {
  readonly diagnostics: Diagnostic[];

  constructor(diagnostics: Diagnostic[]) {
    super(diagnostics.map(formatDiagnostic).join("\n"));
    this.name = "InputError";
    this.diagnostics = diagnostics;
  }
}

/** A request that cannot be met, with no place in a file to point at. */
export class UsageError extends Error {
  readonly hint: string | undefined;

  constructor(message: string, hint?: string) {
    super(message);
    this.name = "UsageError";
    this.hint = hint;
  }
}

export function formatPlace({ file, line }: Place): string {
  return `${file}:${line}`;
}

export function formatDiagnostic({ place, rule, message, found, expected, related, hint }: Diagnostic): string {
  const details: [string, string | undefined][] = [
    ["found", found === "" ? "nothing" : found],
    ["expected", expected === "" ? "nothing" : expected],
    ["see also", related?.length ? related.map(formatPlace).join(", ") : undefined],
    ["hint", hint],
  ];
  const lines = details.flatMap(([label, text]) => (text === undefined ? [] : [`  ${`${label}:`.padEnd(10)}${text}`]));
  return [`${formatPlace(place)}: ${message} [${rule}]`, ...lines].join("\n");
}

/** Runs one step and files its faults in `problems`, so that the next step can report its own. */
export function attempt<T>(problems: Diagnostic[], step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    return fileFault(problems, error);
  }
}

export function fileFault(problems: Diagnostic[], error: unknown): undefined {
  if (!(error instanceof InputError)) throw error;
  for (const diagnostic of error.diagnostics) problems.push(diagnostic);
  return undefined;
}
