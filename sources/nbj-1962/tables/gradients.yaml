print:
  formats: { fall-out: &ratio "0: 1000", fall-home: *ratio, rise-out: *ratio, rise-home: *ratio }
  leading: 0.92
  columns:
    - { label: Lutning, cell: "{fall-out}", align: right, width: 6 }
    - { label: Sträckor, arrow: down, width: 1.6 }
    - { label: Sträckor, cell: "{from}—{to}", leaders: true, edge: none, grow: 1 }
    - { label: Sträckor, arrow: up, edge: none, width: 1.6 }
    - { label: Lutning, cell: "{fall-home}", align: right, width: 6 }
views:
  rising:
    where: { rise-out: "!" }
    columns:
      - { label: Stigning, cell: "{rise-out}", align: right, width: 6 }
      - { label: " ", arrow: down, width: 1.6 }
      - { label: " ", cell: "{from}—{to}", leaders: true, edge: none, grow: 1 }
      - { label: " ", arrow: up, edge: none, width: 1.6 }
      - { label: Stigning, cell: "{rise-home}", align: right, width: 6 }
