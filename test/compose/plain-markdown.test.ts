import fc from "fast-check";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { expect, test } from "vitest";
import { plainTree } from "../../src/compose/plain-markdown.ts";

const outline = ({ children }) =>
  children.map(({ type, depth, position, children: inside }) => [
    type,
    depth,
    position.start.line,
    inside?.map((node) => [node.type, node.value]),
  ]);

test("a text that is read without remark is read as remark would", () => {
  const remark = unified().use(remarkParse);
  const piece = fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom("Åby", "12", " ", "\n", "\n\n", "\n## ", "\ufdd53\ufdd6", "\u00a0", ".") },
    fc.constantFrom(..."#*_`~<>&[]\\|\t-+=)!:\u2028\u2003\f", "####### ", "    "),
  );
  const texts = fc.sample(fc.array(piece, { maxLength: 12 }), { seed: 1931, numRuns: 3000 }).map((all) => all.join(""));
  const plain = texts.filter(plainTree);
  expect(plain.length).toBeGreaterThan(1000);
  for (const text of plain) expect([text, outline(plainTree(text))]).toEqual([text, outline(remark.parse(text))]);
});
