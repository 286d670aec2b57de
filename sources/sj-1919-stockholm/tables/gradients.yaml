print:
  formats: { fall-out: "1 : 1 000", fall-home: "1 : 1 000" }
  closing: { from: to }
  leading: 1.25
  groups:
    - { by: line, rule: hair }
  columns:
    - { label: Tåg-<br>riktning, arrow: down, width: 4.5 }
    - { label: Största lutning, cell: "{fall-out}", between: true }
    - { label: <sp>Stationssträckor</sp>, cell: "{from}", align: centre }
    - { label: Största lutning, cell: "{fall-home}", between: true }
    - { label: Tåg-<br>riktning, arrow: up, width: 4.5 }
views:
  first: { where: { "#": 1..25 } }
  second: { where: { "#": 26..99 } }
