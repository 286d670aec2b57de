import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { ScalingCase } from "../scaling-case.ts";

const HEADER = "post\tplace\tkm\tspeed\tremark";

function row(index: number, speed: number): string {
  return `P${index}\tPlats ${index % 977}\t${Math.floor(index / 8)},${index % 1000}\t${speed}\tkurva ${index % 13}`;
}

/** The second table is the first one backwards, with one row in 50 changed, one in 200 removed and as many added. */
export const diffScaling: ScalingCase = {
  title: "diff, rows in each table",
  sizes: [10_000, 100_000],
  limit: 12,
  prepare(folder, size) {
    const indexes = Array.from({ length: size }, (_, index) => index);
    const before = indexes.map((index) => row(index, 60));
    const after = indexes.map((index) => row(index % 200 === 7 ? size + index : index, index % 50 === 0 ? 70 : 60));
    const [a, b] = [join(folder, "a.tsv"), join(folder, "b.tsv")];
    writeFileSync(a, `${[HEADER, ...before].join("\n")}\n`);
    writeFileSync(b, `${[HEADER, ...after.reverse()].join("\n")}\n`);
    return ["diff", a, b, "--key", "post"];
  },
};
