import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { packageFile } from "../../src/package-files.ts";
import { scratchFolder } from "../support/book.ts";
import { run } from "../support/cli.ts";
import { twoFiles } from "./support.ts";

const diff = (args, env = {}) => run(["diff", ...args], { env: { FORCE_COLOR: "", NO_COLOR: "", ...env } });
const changedFiles = () => twoFiles("id,x\nkort,1\nlängre,20\nb,\n", "id,x\nkort,1.5\nlängre,3\nc,7\n");

describe("diff", () => {
  it("exits 0 for a book against itself", () => {
    const { status, stdout } = diff(["sj-1940-ts15", "sj-1940-ts15"]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/No differences in \d+ tables/);
  });

  it("exits 1 with a summary and then aligned rows", () => {
    const { status, stdout } = diff(changedFiles());
    expect(status).toBe(1);
    expect(stdout.split("\n").slice(3)).toEqual([
      "table  2 cells changed, 1 row added, 1 row removed",
      "",
      "table",
      "     id      column  A      B",
      "  ~  kort    x       1   →  1.5  +0.5",
      "  ~  längre  x       20  →  3    −17",
      "  -  b",
      "  +  c       x: 7",
      "",
    ]);
  });

  it("colours when asked to, unless NO_COLOR is set", () => {
    const files = changedFiles();
    expect(diff(files, { FORCE_COLOR: "1" }).stdout).toContain("\x1b[32m1.5\x1b[0m");
    expect(diff(files, { FORCE_COLOR: "1", NO_COLOR: "1" }).stdout).not.toContain("\x1b");
  });

  it("sends no escape of a cell's to the terminal", () => {
    expect(diff(twoFiles("id,x\nk,ett\n", "id,x\nk,a\x1b[2Jb\n")).stdout).toContain("a\\u001b[2Jb");
  });

  it("prints what its manual shows", () => {
    const manual = readFileSync(packageFile("docs", "diff.md"), "utf8");
    const examples = [...manual.matchAll(/^\$ tidtabellsbok diff (.*)\n([^`]*)/gm)];
    expect(examples).toHaveLength(2);
    for (const [, command, output] of examples) expect(diff(command.split(" ")).stdout).toBe(output);
  });

  it("prints JSON", () => {
    const { tables } = JSON.parse(diff([...changedFiles(), "--key", "id", "--format", "json"]).stdout);
    expect(tables).toMatchObject([
      {
        topic: "table",
        rowsAdded: ["c"],
        rowsRemoved: ["b"],
        columnsAdded: [],
        columnsRemoved: [],
        changed: [{ row: "kort", column: "x", from: "1", to: "1.5" }, { row: "längre" }],
      },
    ]);
  });

  it.each([
    ["pdf", "%PDF"],
    ["html", "<!doctype html>"],
    ["csv", "@@,id,x"],
  ])("takes the format from a file that ends in .%s", (ending, start) => {
    const out = join(scratchFolder(), `changes.${ending}`);
    expect(diff([...changedFiles(), "--out", out])).toMatchObject({ status: 1, stdout: "" });
    expect(readFileSync(out, "latin1").slice(0, start.length)).toBe(start);
  });

  it("does not write over a table that it compares", () => {
    const [a, b] = changedFiles();
    const before = readFileSync(b, "utf8");
    expect(diff([a, b, "--out", b]).status).toBe(2);
    expect(readFileSync(b, "utf8")).toBe(before);
  });

  it.each([
    [["sj-1941", "nbj-1962"], /no book "sj-1941".*sj-1940-ts15/s],
    [["nbj-1962", "nbj-1962", "--table", "brakes"], /"brakes".*brake-grid, brake-ratios/s],
    [["nbj-1962", "nbj-1962", "--table", "brake-ratios", "--key", "fall"], /"fall".*Both have: gradient, 15/s],
    [["nbj-1962", "nbj-1962", "--key", "ratio"], /--table/],
    [["sj-1940-ts15", "nbj-1962", "--format", "csv"], /one table.*brake-grid/s],
    [["sj-1919-ts13", "nbj-1962", "--format", "csv", "--table", "brake-grid"], /A counts axles and B tons/],
    [["gone.csv", "lost.csv"], /gone\.csv:1.*lost\.csv:1/s],
  ])("refuses %j and says what there is", (args, message) => {
    const { status, stdout, stderr } = diff(args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(stderr).toMatch(message);
  });
});
