import { editDistance } from "../suggest.ts";

// Shorter names are too often one letter apart and still two places: Hybo and Sibo, Fors and Forsa.
const SHORTEST_COMPARED = 7;

export function withoutAccents(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "");
}

/** A name as it would be without the OCR's commonest errors. */
export function skeleton(name: string): string {
  return withoutAccents(name).toLowerCase().replace(/[\s-]/g, "");
}

/** Whether two skeletons are likely to be one name. */
export function areNear(a: string, b: string): boolean {
  if (a === b) return true;
  if (Math.max(a.length, b.length) < SHORTEST_COMPARED || Math.abs(a.length - b.length) > 1) return false;
  return (a[0] === b[0] || a.at(-1) === b.at(-1)) && editDistance(a, b) === 1;
}

/** "Söderhamn C" and "Söderhamn V", or "Grop 1" and "Grop 2", are two places. */
export function differInQualifier(a: string, b: string): boolean {
  const qualifiers = (name: string): string => name.match(/(?<!\p{L})\p{L}(?!\p{L})|\d+/gu)?.join() ?? "";
  return qualifiers(a) !== qualifiers(b);
}

export function areAlike(a: string, b: string): boolean {
  return areNear(skeleton(a), skeleton(b)) && !differInQualifier(a, b);
}
