import { inkBox } from "../../src/layout/pages.ts";

export const wordsOf = (page) => page.items.filter((item) => item.kind === "text" && item.text !== " ");

/** A page's words in the order that they were set, with a space where there is one or where a new cell or line starts. */
export function textOf(page) {
  const words = page.items.filter((item) => item.kind === "text");
  const adjoins = (word, before) =>
    !word.spaced && before && before.tag === word.tag && Math.abs(before.x + before.width - word.x) < 0.5;
  return words
    .map(
      (word, index) => (word.actual === "" || adjoins(word, words[index - 1]) ? "" : " ") + (word.actual ?? word.text),
    )
    .join("")
    .trim();
}

/** Words and rules as rounded text, one on each line, so that a change is a readable diff. */
export function dump(page) {
  const round = (...values) => values.map((value) => value.toFixed(1)).join(" ");
  return page.items
    .flatMap((item) => {
      if (item.kind === "text")
        return `text ${round(item.x, item.y, item.size)}${item.angle ? ` ${item.angle}°` : ""} ${item.actual || item.text}`;
      if (item.kind === "rule") return `rule ${round(item.x, item.y, item.width, item.height)}`;
      return item.kind === "path" ? `path ${round(item.x, item.y)}` : [];
    })
    .join("\n");
}

const SLACK = 0.25;

const overlap = (a, b) =>
  Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) > Math.min(SLACK, b.width / 2) &&
  Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) > Math.min(SLACK, b.height / 2);

/** What a printer would send back: words outside the type area, over each other, or struck by a rule. */
export function flawsOf(page) {
  const flaws = [];
  // A slanted word's box says little about its letters.
  const words = wordsOf(page)
    .filter((word) => word.angle % 90 === 0)
    .map((word) => ({ word, box: inkBox(word) }))
    .sort((a, b) => a.box.y - b.box.y);
  const rules = page.items.filter((item) => item.kind === "rule");
  words.forEach(({ word, box }, index) => {
    // The page number and marks in the margin come from no source line.
    const { x, y, width, height } = word.place ? page.area : { x: 0, y: 0, ...page };
    const isInside =
      box.x > x - 1.5 &&
      box.y > y - 1.5 &&
      box.x + box.width < x + width + 1.5 &&
      box.y + box.height < y + height + 1.5;
    if (!isInside) flaws.push(`page ${page.label}: "${word.text}" is outside the type area`);
    for (let next = index + 1; next < words.length && words[next].box.y < box.y + box.height; next++) {
      if (overlap(box, words[next].box))
        flaws.push(`page ${page.label}: "${word.text}" overprints "${words[next].word.text}"`);
    }
    if (rules.some((rule) => overlap(box, rule))) flaws.push(`page ${page.label}: a rule strikes "${word.text}"`);
  });
  return flaws;
}
