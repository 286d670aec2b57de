import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { brake, check, load, UsageError } from "../src/index.ts";
import { packageFile } from "../src/package-files.ts";
import { scratchFolder } from "./support/book.ts";

test("the example runs against the compiled package, and is the one in the manual", () => {
  const [example, cwd] = [packageFile("examples", "library.mjs"), scratchFolder()];
  expect(execFileSync(process.execPath, [example], { cwd, encoding: "utf8" }).split("\n")).toEqual([
    "5 of 1893 cells differ from the formula",
    "ratio 18, 195 t: 1090 becomes 1080",
    "770 t at ratio 16 needs 125 t of brake force",
    "sj-1940-ts15.corrected.pages-15-19.pdf has 5 pages",
    "",
  ]);
  expect(readdirSync(cwd)).toEqual(["sj-1940-ts15.corrected.pages-15-19.pdf"]);
  expect(readFileSync(packageFile("docs", "library.md"), "utf8")).toContain(readFileSync(example, "utf8"));
});

test("axles are looked up by their camel-case names", async () => {
  expect(brake(await load("sj-1919-ts13"), { ratio: 35, loadAxles: 46 })).toMatchObject({
    loadAxles: 46,
    brakeAxles: 17,
  });
});

test("wrong use is a UsageError", async () => {
  await expect(load("sj-1940-ts15", { reading: "latest" })).rejects.toThrow(UsageError);
  expect(() => check({ id: "sj-1940-ts15" })).toThrow(UsageError);
});
