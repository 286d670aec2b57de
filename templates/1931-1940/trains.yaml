# The columns follow the explanations of 1940, which number them 1, 2, 3, Ank, Avg, 6 and ×.
time: h.mm
repeat-hours: true
size: 0.95
abreast: 2
passed: all
heading:
  - { parts: ["{kind} {train}"], size: 1.6, bold: true, font: heading }
  - { parts: ["{from}—{to}"], bold: true }
  - { parts: ["{days}.", "{extra}."], italic: true }
  - { parts: ["Sth {speed} km.", "Ax {axles}.", "Lok {loco}.", "Vagnvikt {weight} ton.", "Bromsgrupp {brake-group}.", "Bromstal {ratio}."] }
continued: (forts.)
columns:
  - { shows: [signature, note], label: "1", width: 3.3, grow: 2 }
  - { shows: [line], width: 0.9, grow: 0 }
  - { shows: [entry], label: "2", width: 1.5, grow: 0.5 }
  - { shows: [track], label: "3", width: 1.5, grow: 0.5 }
  - { shows: [marks, unattended, stop, arrival], label: Ank, width: 3.6 }
  - { shows: [departure], label: Avg, width: 3.2 }
  - { shows: [exit], label: "6", width: 1.5, grow: 0.5 }
  - { shows: [meets, overtakes, overtaken], label: ×, width: 3.8, grow: 2 }
double-track: lines
places: { block: "{place} blp", siding: "{place}", railbus-halt: "{place}" }
extra: { heading: Extratåg, sign: e }
day-signs: { Soh: †, V: ":hammers:", d: d }
overtakes: förbi {train}
overtaken: "{train} förbi"
