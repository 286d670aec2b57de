const NEGATIVE_NUMBER = /^-\d+(?:[.,]\d+)?$/;

/** Puts an apostrophe before text that a spreadsheet would run as a formula. The table reader takes it away again. */
export function guardFormula(text: string): string {
  return /^'*\s*[=+\-@]/.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text;
}

export function unguardFormula(text: string): string {
  return text[0] === "'" && /^'+\s*[=+\-@]/.test(text) ? text.slice(1) : text;
}
