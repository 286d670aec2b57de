print:
  closing: { from: to }
  columns:
    - { label: "Lutning<br>‰ ↓", cell: "{fall-out}", between: true }
    - { label: Stationssträckor, cell: "{from}", leaders: true, grow: 1 }
    - { label: "Lutning<br>‰ ↑", cell: "{fall-home}", between: true }
views:
  main: { where: { line: Ljusdal—Krylbo }, beside: branches }
  branches:
    where: { line: "!Ljusdal—Krylbo" }
    # An empty heading leaves a blank row between the two branches.
    groups: [{ by: line, where: { line: Kilafors—Söderhamn C }, heading: "\u2003", column: 2, span: 1, rule: hair }]
