import { cellText } from "./cell-text.ts";
import type { ReadColumn } from "./column.ts";
import type { Header } from "./header.ts";

// In characters: what an upright page holds in the usual type, and a turned one in the smallest, with room to spare.
const UPRIGHT = 76;
const TURNED = 150;
const SMALLEST = 0.7;
const PADDING = 1.5;

function longest(texts: string[], most: number): number {
  return Math.min(
    most,
    texts.reduce((length, text) => Math.max(length, text.length), 1),
  );
}

/** Smaller type for a wide table, as a printer would choose before breaking its names. */
export function sizeFor(columns: ReadColumn[], { labels }: Header): number {
  const widths = columns.map(({ values, leaders }, index) => {
    const label = cellText(labels[index]?.at(-1) ?? []).split(/\s/);
    return Math.max(longest(values, 22) + (leaders ? 2 : 0), longest(label, 7)) + PADDING;
  });
  const share = UPRIGHT / widths.reduce((total, width) => total + width, 0);
  return Math.max(SMALLEST, Math.min(1, Math.floor(share * 20) / 20));
}

/** The columns in groups that each fit a page. The first column stands in all of them. */
export function columnGroups(columns: ReadColumn[]): number[][] {
  const [first = 0, ...widths] = columns.map(({ values, type }) => {
    const words = type === "text" ? values.flatMap((value) => value.split(/\s/)) : values;
    // Words can be hyphenated, but figures cannot.
    return (
      PADDING +
      Math.max(
        longest(words, 8),
        longest(
          words.filter((word) => /\d/.test(word)),
          30,
        ),
      )
    );
  });
  const groups = [[0]];
  let used = first;
  widths.forEach((width, index) => {
    if (used + width > TURNED) [used, groups[groups.length]] = [first, [0]];
    groups.at(-1)?.push(index + 1);
    used += width;
  });
  return groups;
}
