// Remakes the pictures of the README and the manual. Needs pdftoppm.
import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { transform } from "../src/layout/pages.ts";
import { packageFile } from "../src/package-files.ts";
import { writePdf } from "../src/pdf/write.ts";
import { loadFolder } from "../src/source/load.ts";
import { typeset } from "../src/typeset.ts";

const RESOLUTION = "110";

/** The picture's name, its book, and the page's label or the section that starts on it. */
const PICTURES: [string, string, string][] = [
  ["cover", "sj-1940-ts15", "cover"],
  ["speeds", "sj-1940-ts15", "page:9"],
  ["brake-grid", "sj-1940-ts15", "page:15"],
  ["gradients-1919", "sj-1919-stockholm", "page:5"],
  ["line-description-1962", "nbj-1962", "page:26"],
  ["train-page", "example", "odd-trains"],
  ["graphic-timetable", "example", "graphic"],
];

mkdirSync(packageFile("docs", "images"), { recursive: true });
for (const [name, id, anchor] of PICTURES) {
  // Without transcriptions, so that no picture holds the books' running text.
  const { title, pages } = typeset(await loadFolder(packageFile("sources", id)));
  const page = pages.find(({ anchors }) => anchors.some((other) => other.id === anchor));
  if (!page) throw new Error(`${id} has no ${anchor}.`);
  const upright = page.turned
    ? { ...page, width: page.height, height: page.width, items: transform(page.items, 90, page.height, 0) }
    : page;
  const input = await writePdf({ title, pages: [upright] });
  execFileSync(
    "pdftoppm",
    [
      "-png",
      "-gray",
      "-singlefile",
      "-r",
      RESOLUTION,
      "-thinlinemode",
      "shape",
      "-",
      packageFile("docs", "images", name),
    ],
    { input },
  );
}
