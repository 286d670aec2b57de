# The columns follow the explanations of 1962, which number them 1, 2, 3, Ank, Avg, 6, × and 8.
time: h.mm
repeat-hours: true
size: 1.02
leading: 0.95
cross-size: 1.35
abreast: 1
passed: all
heading:
  - { parts: ["{kind} {train}[ {traction}]"], size: 1.65, bold: true, font: heading }
  - { parts: ["**{from}—{to}.**", "{days}.", "{extra}."], size: 1.1, font: heading }
  - { parts: ["Sth {speed}.", "Ax {axles}.", "Lok {loco}.", "Vagnvikt {weight} ton.", "Brgr {brake-group}.", "Bromstal {ratio}."], font: heading }
continued: (forts.)
columns:
  - { shows: [name, note], label: "1", width: 9, grow: 3 }
  - { shows: [line], width: 1, grow: 0 }
  - { shows: [entry], label: "2", width: 2, grow: 0.3 }
  - { shows: [track], label: "3", width: 2, grow: 0.3 }
  - { shows: [marks, unattended, stop, arrival], label: Ank, width: 4.4, grow: 0.3 }
  - { shows: [departure], label: Avg, width: 3.8, grow: 0.3 }
  - { shows: [exit], label: "6", width: 2, grow: 0.3 }
  - { shows: [meets, overtakes, overtaken], label: ×, width: 6, grow: 2 }
  - { shows: [ratio], label: "8", width: 2.2, grow: 0.3 }
double-track: lines
places: { block: "{place} blp", siding: "{place} lp", railbus-halt: "({place})" }
extra: { heading: Extratåg, sign: e }
day-signs: { Soh: †, V: ":hammers:", d: d }
overtakes: förbi {train}
overtaken: "{train} förbi"
brake-on-rise: true
