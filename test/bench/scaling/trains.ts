import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { formatTime } from "../../../src/edition/values.ts";
import type { ScalingCase } from "../scaling-case.ts";

const [TRAINS_A_LINE, SECTIONS] = [20, 8];

const signatureOf = (place: number): string =>
  `P${[...String(place)].map((digit) => "abcdefghij"[Number(digit)]).join("")}`;

/** Single-track lines end to end. On each, a pair of trains leaves the two ends every other hour and meets half-way. */
function tablesFor(size: number): Record<string, (string | number)[][]> {
  const line: (string | number)[][] = [["line", "place", "signature", "km", "tracks"]];
  const gradients: (string | number)[][] = [["from", "to", "fall-out", "fall-home"]];
  const weights: (string | number)[][] = [["direction", "from", "to", "L"]];
  const trains: (string | number)[][] = [["train", "days", "loco", "weight", "speed"]];
  const times: (string | number)[][] = [["train", "signature", "arrival", "departure", "entry"]];
  for (let first = 0; first < (size / TRAINS_A_LINE) * SECTIONS; first += SECTIONS) {
    const places = Array.from({ length: SECTIONS + 1 }, (_, index) => signatureOf(first + index));
    const [start = "", end = ""] = [places[0], places.at(-1)];
    for (const [index, place] of places.entries()) line.push([`${start}—${end}`, place, place, index * 6, 4]);
    gradients.push([start, end, 10, 5]);
    weights.push([`${start}—${end}`, start, end, 400], [`${end}—${start}`, end, start, 400]);
    for (let index = 0; index < TRAINS_A_LINE; index++) {
      const number = trains.length;
      trains.push([number, ["", "V", "Soh", "hf M–F", "L 15/6–20/8"][number % 5] ?? "", "L", 200, 60]);
      for (const [call, place] of (index % 2 ? places.toReversed() : places).entries()) {
        const at = (wait: number): string => formatTime((320 + Math.floor(index / 2) * 120 + call * 10 + wait) % 1440);
        times.push([number, place, call > 0 ? at(0) : "", call < SECTIONS ? at(2) : "", ":semaphore-1:"]);
      }
    }
  }
  const ratios = [
    ["gradient", 15, 60],
    [0, 4, 15],
    [10, 8, 26],
  ];
  return {
    "train-line": line,
    gradients,
    "wagon-weights": weights,
    "brake-ratios": ratios,
    trains,
    "train-times": times,
  };
}

export const trains: ScalingCase = {
  title: "Trains: checks, train pages and the graphic timetable",
  sizes: [100, 1000],
  limit: 12,
  prepare: (folder, size) => {
    const write = (name: string, text: string): void => {
      mkdirSync(dirname(join(folder, "book", name)), { recursive: true });
      writeFileSync(join(folder, "book", name), text);
    };
    write("book.yaml", "format: 1\ntitle: Många tåg\nstyle: 1962\nsections:\n  - { id: trains }\n");
    write("sections/trains.md", "{{trains}}\n\n{{graphic-timetable}}\n");
    for (const [name, rows] of Object.entries(tablesFor(size)))
      write(`tables/${name}.tsv`, rows.map((row) => `${row.join("\t")}\n`).join(""));
    return ["build", join(folder, "book"), "--out", join(folder, "out")];
  },
};
