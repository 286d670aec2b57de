import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export interface Sample {
  seconds: number;
  /** Peak resident memory of the whole process, in MiB. */
  memory: number;
}

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** Runs node with these arguments as a whole process. */
export function timer(scratch: string) {
  const [probe, report] = [join(scratch, "probe.cjs"), join(scratch, "memory.txt")];
  const onExit = `require("node:fs").writeFileSync(${JSON.stringify(report)}, String(process.resourceUsage().maxRSS))`;
  writeFileSync(probe, `process.on("exit", () => ${onExit});`);
  return (args: string[], allowed = [0]): Sample => {
    const start = performance.now();
    const { status, stderr } = spawnSync(process.execPath, ["--require", probe, ...args], {
      encoding: "utf8",
      stdio: ["ignore", "ignore", "pipe"],
    });
    const seconds = (performance.now() - start) / 1000;
    if (!allowed.includes(status))
      throw new Error(`${args.join(" ")} exited with ${status}:\n${stderr.slice(0, 4000)}`);
    return { seconds, memory: Number(readFileSync(report, "utf8")) / 1024 };
  };
}

/** Times a and b in turn, after one round to warm the disk cache. The ratio is the median over the pairs. */
export function inPairs(pairs: number, a: () => Sample, b: () => Sample) {
  const rounds = Array.from({ length: pairs + 1 }, () => [a(), b()]).slice(1);
  const [first, second] = [0, 1].map((side) => ({
    seconds: median(rounds.map((round) => round[side].seconds)),
    memory: Math.max(...rounds.map((round) => round[side].memory)),
  }));
  return { first, second, ratio: median(rounds.map(([one, other]) => one.seconds / other.seconds)) };
}

export const pdfSizes = (folder: string) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(".pdf"))
    .map((name) => statSync(join(folder, name)).size / 1024);
