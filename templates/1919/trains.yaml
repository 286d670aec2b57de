# The explanations of 1919 give the track line and columns 2, 4, 7, 9 and 13.
# What the other columns hold, and every label, is inferred.
time: h^mm
repeat-hours: true
size: 0.93
leading: 0.88
abreast: 1
passed: all
heading:
  - { parts: ["{kind} n:r {train}.", "{from}—{to}."], size: 1.45, bold: true, font: heading }
  - { parts: ["{days}.", "{extra}."], italic: true }
  - { parts: ["Största hastighet {speed} km.", ["Axlar {load-axles}[ ({axles})].", "Axlar ({axles})."], "Lok {loco}.", "Vagnvikt {weight} ton."] }
continued: (Forts.)
columns:
  - { shows: [distance], label: Km., number: "1", width: 2.4, grow: 0.2 }
  - { shows: [line], width: 1, grow: 0 }
  - { shows: [name, note], label: Stationer, number: "2", width: 8, grow: 4 }
  - { shows: [running-time], label: Gångtid, number: "3", turned: true, width: 1.8, grow: 0.2 }
  - { shows: [unattended, entry], label: Infart, number: "4", turned: true, width: 1.7, grow: 0.2 }
  - { shows: [track], label: Spår, number: "5", turned: true, width: 1.7, grow: 0.2 }
  - { shows: [arrival], label: Ank., number: "6", width: 2.9, grow: 0.4 }
  - { shows: [marks, stop, dwell], label: Uppehåll, number: "7", turned: true, width: 2, grow: 0.2 }
  - { shows: [departure], label: Avg., number: "8", width: 2.9, grow: 0.4 }
  - { shows: [exit], label: Utfart, number: "9", turned: true, width: 1.7, grow: 0.2 }
  - { shows: [meets], label: Möter, number: "10", width: 3.2 }
  - { shows: [overtakes], label: Förbigår, number: "11", turned: true, width: 2, grow: 0.2 }
  - { shows: [overtaken], label: Förbigås, number: "12", turned: true, width: 2, grow: 0.2 }
  - { shows: [ratio], label: Broms %, number: "13", turned: true, width: 1.8, grow: 0.2 }
double-track: bar
places: { block: "{place}", siding: "{place}", railbus-halt: "{place}" }
extra: { heading: Extratåg, sign: "" }
day-signs: {}
overtakes: "{train}"
overtaken: "{train}"
