import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageFile } from "../../src/package-files.ts";
import { loadFolder } from "../../src/source/load.ts";
import { typeset } from "../../src/typeset.ts";
import { scratchFolder, writeFiles } from "../support/book.ts";
import { run } from "../support/cli.ts";
import { textOf } from "../support/pages.ts";

test("the tutorial's commands do what it says", async () => {
  const cwd = scratchFolder();
  copyFileSync(packageFile("examples", "tutorial", "ocr.md"), join(cwd, "ocr.md"));
  const tutorial = readFileSync(packageFile("docs", "tutorial.md"), "utf8");
  const commands = [];
  let output = "";
  for (const [, language, option = "", body] of tutorial.matchAll(/^```(\w+)(?: \w+=(\S+))?\n(.*?)^```/gms)) {
    const lines = body.trim().split("\n");
    if (language === "text") for (const line of lines) expect(output.replaceAll("\\", "/")).toContain(line);
    else if (language !== "sh") writeFiles(cwd, { [option]: body });
    else {
      const results = lines.map((line) => run(line.split(" ").slice(1), { cwd }));
      expect(results).toMatchObject(lines.map(() => ({ status: Number(option) })));
      output = results.map(({ stdout }) => stdout).join("");
      commands.push(...lines.map((line) => line.split(" ")[1]));
    }
  }
  expect(commands).toEqual(["import", "build", "check", "build", "diff", "init", "build"]);
  expect(readFileSync(join(cwd, "granhed", "import-notes.txt"), "utf8")).toMatch(/^line:26: The row has fewer cells/);

  const edition = await loadFolder(join(cwd, "granhed"));
  const [printed, corrected] = ["printed", "corrected"].map((reading) =>
    typeset(edition, { reading }).pages.map(textOf).join(" "),
  );
  for (const words of ["Björkmo", "20 » 20 »", "165 210 250", "335 356 400"]) expect(printed).toContain(words);
  for (const words of ["335 365 400", "Två siffror har bytt plats."]) expect(corrected).toContain(words);
});
