print:
  closing: { from: to }
  columns:
    - { label: "", cell: " ", arrow: down, width: 1 }
    - { label: "Lutning<br>‰", cell: "{fall-out}", between: true, edge: none }
    - { label: Stationssträckor, cell: "{from}", leaders: true, grow: 1 }
    - { label: "Lutning<br>‰", cell: "{fall-home}", between: true }
    - { label: "", cell: " ", arrow: up, width: 1, edge: none }
views:
  main: { where: { line: Ljusdal—Krylbo }, beside: branches }
  branches:
    where: { line: "!Ljusdal—Krylbo" }
    groups: [{ by: line, rule: hair }]
