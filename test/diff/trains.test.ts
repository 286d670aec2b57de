import { describe, expect, it } from "vitest";
import { toText } from "../../src/diff/formats/text.ts";
import { bookFolder, tsv } from "../support/book.ts";
import { compare, reportBooks } from "./support.ts";

const book = (trains, times) => ({
  "tables/train-line.tsv": tsv("place|signature|km", "Åby|Åb|0", "Ek|Ek|5", "Ön|Ö|9"),
  "tables/trains.tsv": tsv("train|weight", ...trains),
  "tables/train-times.tsv": tsv("train|signature|arrival|departure", ...times),
});

const ONE = ["1|Åb||23.40", "1|Ek|23.50|23.55", "1|Ö|0.04|"];
const TWO = ["2|Ö||8.00", "2|Åb|8.20|"];
const before = book(["1|100", "2|100"], [...ONE, ...TWO]);
const trainsAfter = async (...after) => (await reportBooks(before, book(...after))).trains;
const NONE = { added: [], removed: [], retimed: [], rerouted: [], altered: [] };

describe("trains", () => {
  it("are added and removed whole", async () => {
    const after = book(["1|100", "10|50", "9|50"], [...ONE, "10|Ö||9.00", "10|Åb|9.20|", "9|Åb||7.00", "9|Ö|7.20|"]);
    expect((await reportBooks(before, after)).trains).toEqual({ ...NONE, added: ["9", "10"], removed: ["2"] });
    const text = toText(await compare(bookFolder(before), bookFolder(after)));
    expect(text).toMatch(/Trains +2 added, 1 removed/);
    expect(text).not.toContain("9.20");
  });

  it("are retimed by so many minutes, across midnight too", async () => {
    const { retimed } = await trainsAfter(["1|100", "2|100"], ["1|Åb||23.50", "1|Ek|24.00|0.05", "1|Ö|0.14|", ...TWO]);
    expect(retimed).toMatchObject([{ train: "1", shift: 10 }]);
    expect(retimed[0].times[2]).toEqual({ place: "Ek", event: "departure", from: "23.55", to: "0.05", difference: 10 });
  });

  it("have no shift where only some times moved", async () => {
    const { retimed } = await trainsAfter(["1|100", "2|100"], [...ONE, "2|Ö||8.00", "2|Åb|8.18|"]);
    expect(retimed).toEqual([
      { train: "2", times: [{ place: "Åb", event: "arrival", from: "8.20", to: "8.18", difference: -2 }] },
    ]);
  });

  it("are not retimed by another spelling or order", async () => {
    expect(await trainsAfter(["2|100", "1|100"], ["2|Ö||08:00", "2|Åb|8,20|", ...ONE])).toEqual(NONE);
  });

  it("are the same with the number left out, midnight written otherwise, or a word in Swedish", async () => {
    const night = (kinds, number, midnight) => ({
      ...book([], ["1|Åb||23.50", `${number}|Ek|${midnight}|`, ...TWO]),
      "tables/trains.tsv": tsv("train|kind", `1|${kinds[0]}`, `2|${kinds[1]}`),
    });
    const first = night(["goods", "passenger"], "1", "24.00");
    expect((await reportBooks(first, night(["Godståg", ""], "", "0.00"))).differs).toBe(false);
    expect((await reportBooks(first, night(["", ""], "", "0.02"))).trains).toMatchObject({
      retimed: [{ train: "1", times: [{ place: "Ek", difference: 2 }] }],
      altered: [{ train: "1", columns: ["kind"] }],
    });
  });

  it("tell a new stop and a new weight from a new time", async () => {
    expect(await trainsAfter(["1|120", "2|100"], [...ONE, "2|Ö||8.00", "2|Ek|8.08|8.09", "2|Åb|8.20|"])).toEqual({
      ...NONE,
      rerouted: [{ train: "2", placesAdded: ["Ek"], placesRemoved: [] }],
      altered: [{ train: "1", columns: ["weight"] }],
    });
  });

  it("keep two visits to one place apart", async () => {
    const loop = (back) => book(["5|"], ["5|Åb||6.00", "5|Ek|6.10|6.20", `5|Åb|${back}|`]);
    const { tables, trains } = await reportBooks(loop("6.30"), loop("6.35"), { table: "trains" });
    expect(tables[0].changed).toMatchObject([{ row: "5 / Åb #2", column: "arrival", difference: 5 }]);
    expect(trains.retimed).toHaveLength(1);
  });

  it("are all added where the earlier book has none", async () => {
    expect((await reportBooks({}, before)).trains).toEqual({ ...NONE, added: ["1", "2"] });
  });
});
