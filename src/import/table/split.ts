import { type OcrBlock, skeleton } from "../../transcription/blocks.ts";
import { textsOf } from "./header.ts";

/** Where a page turned with no blank line, the header stands again among the rows. Each page becomes a table of its own. */
export function splitAtHeaders(block: OcrBlock): OcrBlock[] {
  if (block.kind !== "table" || block.hasSpans) return [block];
  const wordings = block.rows.map((row) => textsOf(row).map(skeleton).join("|"));
  const [header = ""] = wordings;
  if (!/\p{L}{3}/u.test(header) || wordings[1] === header) return [block];
  const starts = wordings.flatMap((wording, index) =>
    wording === header && index < wordings.length - 1 ? [index] : [],
  );
  if (starts.length < 2) return [block];
  return starts.map((start, index) => {
    const rows = block.rows.slice(start, starts[index + 1]);
    return { ...block, line: rows[0]?.line ?? block.line, rows };
  });
}
