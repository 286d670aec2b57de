import { join } from "node:path";
import { compareSides } from "../../src/diff/compare.ts";
import { loadSides } from "../../src/diff/load.ts";
import { reportOf } from "../../src/diff/report.ts";
import { bookFolder, scratchFolder, writeFiles } from "../support/book.ts";

export const compare = async (a, b, options = {}) => compareSides(...(await loadSides(a, b, options)));

export const report = async (a, b, options = {}) => reportOf(await compare(a, b, options));

/** The paths of two files with these contents. */
export function twoFiles(a, b, name = "table.csv") {
  const folder = writeFiles(scratchFolder(), { [`a/${name}`]: a, [`b/${name}`]: b });
  return [join(folder, "a", name), join(folder, "b", name)];
}

export const reportFiles = (a, b, { name = "table.csv", ...options } = {}) => report(...twoFiles(a, b, name), options);

export const reportBooks = (a, b, options = {}) => report(bookFolder(a), bookFolder(b), options);

/** A table's changed cells as "row column from to". */
export const cellsOf = ({ changed }) => changed.map(({ row, column, from, to }) => `${row} ${column} ${from} ${to}`);
