print:
  frame: none
  columns:
    - { cell: å bandelen, ditto: words, grow: 0, wrap: false }
    - { cell: "{line}", leaders: true }
    - { cell: "{speed}", grow: 0 }
    - { cell: km., ditto: cell, grow: 0 }
