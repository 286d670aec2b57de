print:
  frame: none
  columns:
    - { cell: "å bandelen {line}", ditto: words, leaders: true }
    - { cell: "{speed}", grow: 0 }
    - { cell: km., ditto: cell, grow: 0 }
