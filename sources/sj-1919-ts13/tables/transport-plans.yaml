print:
  frame: none
  width: natural
  columns:
    - { cell: "vid {place}", ditto: words, leaders: true, width: 13 }
    - { cell: nr, ditto: cell }
    - { cell: "{train}", align: right }
    - { cell: och, ditto: cell }
    - { cell: "{return-train}", align: right }
