passages:
  - { row: §, column: use, lines: 152, checksum: ff9760914dcd, after: "} " }
  - { row: d, column: meaning, lines: 159, checksum: c6caeda286e1, after: "d = " }
  - { row: e, column: meaning, lines: 161, checksum: 1b926548d966, after: "e = " }
  - { row: h, column: meaning, lines: 165, checksum: 54ac60aef949, after: "h = " }
  - { row: k, column: meaning, lines: 167, checksum: 285f87d6faad, after: "k = " }
  - { row: r, column: meaning, lines: 171, checksum: 20a5c5eb82d8, after: "r = " }
  - { row: s, column: meaning, lines: 173, checksum: 83ee27cd6ef5, after: "s = " }
  - { row: w, column: meaning, lines: 177, checksum: d752e1454d87, after: "w = " }
print:
  frame: none
  columns:
    - { cell: "{sign}", valign: top, width: 2.6 }
    - { cell: "= {meaning}", width: 12 }
    - { cell: "{use}", merge: [use], brace: left, grow: 1 }
  rows:
    - { where: { use: "" }, cells: { 2: { span: 2 } } }
