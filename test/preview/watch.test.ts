import { renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { watchFolder } from "../../src/watch.ts";
import { bookFolder, writeFiles } from "../support/book.ts";

// Longer than the watcher's poll, so that a call that was going to come has come.
const QUIET_MS = 1300;

function watching() {
  const [folder, onChange] = [bookFolder(), vi.fn()];
  const stop = watchFolder([folder], onChange);
  onTestFinished(stop);
  return { folder, onChange, stop };
}

test("each kind of save is one change", async () => {
  const { folder, onChange } = watching();
  const byRenaming = (text) => () => {
    writeFiles(folder, { "sections/.text.md.tmp": text });
    renameSync(join(folder, "sections/.text.md.tmp"), join(folder, "sections/text.md"));
  };
  const saves = [
    () => writeFiles(folder, { "sections/text.md": "a", "corrections.yaml": "" }),
    byRenaming("b"),
    byRenaming("c"),
    () => writeFiles(folder, { "tables/t.tsv": "a" }),
    () => writeFiles(folder, { "tables/t.tsv": "b" }),
    () => rmSync(folder, { recursive: true }),
    () => writeFiles(folder, { "tables/t.tsv": "c" }),
  ];
  for (const [index, save] of saves.entries()) {
    save();
    await vi.waitFor(() => expect(onChange).toHaveBeenCalledTimes(index + 1), 20_000);
  }
});

test("a build's output, an editor's own files and a save after stopping are no change", async () => {
  const { folder, onChange, stop } = watching();
  writeFiles(folder, {
    "out/prov.pdf": "",
    "dist/books/a": "",
    "book.yaml~": "",
    ".book.yaml.swp": "",
    "tables/~$t.xlsx": "",
  });
  await pause(QUIET_MS);
  stop();
  writeFiles(folder, { "book.yaml": "" });
  await pause(QUIET_MS);
  expect(onChange).not.toHaveBeenCalled();
});
