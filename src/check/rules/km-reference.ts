import { numberIn } from "../../edition/tables.ts";
import { parseValue } from "../../edition/values.ts";
import type { Rule } from "../finding.ts";

// A km post with a page in brackets later in its sentence: "vid övergången 12,340 (sid. 11)".
const POST_WITH_PAGE = /(?<![\d,.+])(\d{1,4}[,.+]\d{3})(?!\d)[^.\d]{0,80}\((?:se )?sid\b/g;

export const kmReference: Rule = {
  name: "km-reference",
  run: ({ sections, tables }) => {
    const isListed = (post: unknown): boolean =>
      tables.some(({ columns, rows }) =>
        columns.some(({ name, type }) => type === "km" && rows.some((row) => numberIn(row, name) === post)),
      );
    return sections.flatMap(({ id, source: { file, text } }) =>
      [...text.matchAll(POST_WITH_PAGE)]
        .filter(([, found = ""]) => !isListed(parseValue("km", found)?.value))
        .map(({ 1: found, index }) => ({
          place: { file, line: text.slice(0, index).split("\n").length },
          target: { file: `sections/${id}.md` },
          message: `The text refers to another page for the km post ${found}, but no table has that post.`,
          found,
          expected: "a km post that a table lists",
        })),
    );
  },
};
