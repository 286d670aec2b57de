print:
  leading: 1.08
  groups: [{ by: line, heading: "{line}", bold: true, rule: hair }]
  rows:
    - { where: { protection: "ljussignaler, ringverk" }, columns: 4, full: true }
    - { where: { km: ["364,807", "324,802", "401,634"] }, columns: 4, full: true }
    # The book repeats a stretch with ditto marks only where all of it is the same.
    - columns: 3
      full: true
      where:
        km: ["359,610", "337,954", "334,015", "331,985", "326,054", "324,802", "317,033", "316,490", "307,078",
             "301,537", "284,518", "283,212", "257,193", "255,471", "209,116", "207,950", "202,087", "195,265",
             "183,850", "169,747", "165,320", "162,820", "401,634", "427,452", "430,176", "431,725", "440,822",
             "306,720", "323,950", "326,287"]
  columns:
    - { label: Plats, cell: "{name}", ditto: words, leaders: true, valign: top }
    - { label: [Belägen å, Kmp], cell: "{km}", valign: top }
    - { label: [Belägen å, "Sträcka<br>Station"], cell: "{stretch}", ditto: words, valign: top }
    - { label: Skyddsanordning, cell: "{protection}[{note}][ {season} kl. {hours}]", ditto: cell, valign: top }
views:
  north: { where: { "#": 1..22 } }
  south: { where: { "#": 23..50 }, groups: [] }
  branches: { where: { line: "!Ljusdal—Krylbo" } }
