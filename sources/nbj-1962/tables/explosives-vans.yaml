passages:
  - { row: 53 o. 54, column: vans, lines: 1266, checksum: 3f84ed9a0d5d, after: "54: " }
print:
  frame: none
  leading: 0.92
  columns:
    - { cell: Tåg, ditto: cell, mark: „, align: centre, grow: 0 }
    - { cell: "{trains}:", wrap: false, grow: 0 }
    - { cell: "{vans}", grow: 1 }
