columns: { note: text, season: text, hours: text }
print:
  groups: [{ by: line, heading: "{line}", bold: true, rule: hair }]
  rows:
    - { where: { protection: "ljussignaler, ringverk" }, columns: 4, full: true }
    - { where: { km: ["324,802", "331,985", "349,000"] }, columns: 4, full: true }
    - { where: { name: [Långberga, Torsåker, Gammelstilla, Hästbo, Baggå, Horndal, Horndals allé, Fors, Mälby, Jularbo, Mästerbo] }, columns: 3, full: true }
  columns:
    - { label: Plats, cell: "{name}", ditto: words, leaders: true, valign: top }
    - { label: [Belägen å, Kmp], cell: "{km}", valign: top }
    - { label: [Belägen å, "Sträcka<br>Station"], cell: "{stretch}", ditto: words, valign: top }
    - { label: Skyddsanordning, cell: "{protection}[{note}][ {season} kl. {hours}]", ditto: cell, valign: top }
views:
  north: { where: { "#": 1..22 } }
  south: { where: { "#": 23..50 }, groups: [] }
  branches: { where: { line: "!Ljusdal—Krylbo" } }
