import { tsv } from "../support/book.ts";

const BOOK = `format: 1
title: Prov
style: 1931-1940
contents:
  entries:
    - { text: Text, section: text, pages: 3-4 }
    - { text: Signaler, section: signals, pages: 5 }
sections:
  - { id: text, title: Text, pages: 3-4 }
  - { id: signals, title: Signaler, pages: 5 }
`;

const TEXT = `Signalerna beskrivs på sid. {{page-of "signals" printed="5"}}.

{{table "speed-restrictions"}}

\\* Gäller inte rälsbuss.
`;

/** An invented railway, Åby—Ekdala—Granlunda—Tallmo, with a table for each rule and nothing wrong in any. */
export const CLEAN = {
  "book.yaml": BOOK,
  "sections/text.md": TEXT,
  "sections/signals.md": "Här står inget än.\n",
  "tables/brake-grid.yaml": "grid:\n  formula: tons\n  ends: { 4: 20, 5: 30, 8: 30, 10: 30 }\n",
  "tables/brake-grid.tsv": tsv("ratio|10|20|30", "4|250|500|", "5|200|400|600", "8|125|250|375", "10|100|200|300"),
  "tables/brake-ratios.tsv": tsv("gradient|15|30|45", "0|4|4|5", "5|4|5|8", "10|5|8|10"),
  "tables/brake-examples.tsv": tsv("example|find|ratio|weight|force", "A|force|8|240|20", "B|ratio|5|390|25"),
  "tables/line-description.tsv": tsv(
    "direction|km|place|signature|distance|text|see",
    "Åby—Tallmo|0+000|Åby|Åb|—||",
    "Åby—Tallmo|3+200||||Vägkorsning Kvarnvägen. Grindar.|",
    "Åby—Tallmo|10+040|Ekdala|Ek|10,0|Se sid 5.|signals",
    "Åby—Tallmo|14+500||||Försignal.|",
    "Åby—Tallmo|20+500|Granlunda|Gl|10,5||",
    "Åby—Tallmo|31+000|Tallmo|Tm|10,5||",
    "Tallmo—Åby|31+000|Tallmo|Tm|—||",
    "Tallmo—Åby|20+500|Granlunda|Gl|10,5||",
    "Tallmo—Åby|10+040|Ekdala|Ek|10,5||",
    "Tallmo—Åby|3+200||||Vägkorsning Kvarnvägen. Grindar.|",
    "Tallmo—Åby|0+000|Åby|Åb|10,0||",
  ),
  "tables/speed-restrictions.tsv": tsv(
    "line|stretch|from|to|direction|gradient|length|speed",
    "Åby—Tallmo|Åb—Ek|2+100|2+200|Åby—Tallmo|12|100|40*",
    "Åby—Tallmo|Åb—Ek|5+000|5+600|Åby—Tallmo|12|600|50",
    "Åby—Tallmo|Ek—Gl|12+000|12+400|Åby—Tallmo|14|400|50",
    "Åby—Tallmo|Ek—Gl|16+000|16+900|Tallmo—Åby|14|900|50",
    "Åby—Tallmo|Gl—Tm|25+000|25+300|Åby—Tallmo|12|300|60",
  ),
  "tables/gradient-speeds.tsv": tsv(
    "direction|from|to|speed",
    "Åby—Tallmo|2+050|2+250|30",
    "Åby—Tallmo|5+000|5+500|30",
    "Åby—Tallmo|12+000|12+300|30",
    "Åby—Tallmo|25+000|25+200|30",
    "Tallmo—Åby|16+800|16+100|35",
  ),
  "tables/whistle-boards.tsv": tsv(
    "line|stretch|object|at|up|down",
    "Åby—Tallmo|Åb—Ek|Väg|3+200|2+700|3+700",
    "Åby—Tallmo|Ek—Gl|Skärning|13+000|12+500|13+500",
    "Åby—Tallmo|Gl—Tm|Väg|27+000|26+500|27+550",
  ),
  "tables/wagon-weights.tsv": tsv(
    "direction|from|A|B|C",
    "Åby—Tallmo|Åby|200|400|500",
    "Åby—Tallmo|Ekdala|250|500|630",
    "Åby—Tallmo|Granlunda|300|600|750",
    "Tallmo—Åby|Tallmo|225|450|560",
    "Tallmo—Åby|Granlunda|400|800|1000",
    "Tallmo—Åby|Ekdala|180|360|450",
  ),
  "tables/station-speeds.tsv": tsv("place|entry", "Åby|40", "Ekdala|60", "Granlunda|60"),
  "tables/coal-and-water.tsv": tsv("trains|Ekdala", "1, 3, 5|v.", "2, 4|k."),
};

/** The clean book with one text replaced, and the line where that stands. */
export function planted(file, from, to, files = CLEAN) {
  const at = files[file].indexOf(from);
  if (at < 0) throw new Error(`${file} does not hold ${from}.`);
  return {
    files: { ...files, [file]: files[file].replace(from, to) },
    line: files[file].slice(0, at).split("\n").length,
  };
}
