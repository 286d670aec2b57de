print:
  closing: { from: to }
  columns:
    - { label: Tågriktning, turned: true, cell: " ", arrow: down, width: 2.2 }
    - { label: "Lutning<br>‰", cell: "{fall-out}", between: true }
    - { label: "Stigning<br>‰", cell: "{rise-out}", between: true }
    - { label: Stationssträckor, cell: "{from}", leaders: true, grow: 1 }
    - { label: "Lutning<br>‰", cell: "{fall-home}", between: true }
    - { label: "Stigning<br>‰", cell: "{rise-home}", between: true }
    - { label: Tågriktning, turned: true, cell: " ", arrow: up, width: 2.2 }
views:
  main: { where: { line: Sollefteå—Ljusdal }, leading: 1.06 }
  sundsvall: { where: { line: Ånge—Sundsvall C }, leading: 0.86, size: 0.92 }
