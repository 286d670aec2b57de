print:
  frame: none
  columns:
    - { cell: "{set}:", align: right, valign: top, grow: 0 }
    - { cell: tågen, ditto: cell, mark: „, align: centre, valign: top, grow: 0 }
    - { cell: "{trains}[<br>{further}]", leaders: true, grow: 1 }
    - { cell: "{carriages}", grow: 0 }
