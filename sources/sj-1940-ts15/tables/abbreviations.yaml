passages:
  - { row: h, column: meaning, lines: 169, checksum: a60c73fe8178, after: "| = ", before: " |" }
  - { row: s, column: meaning, lines: 171, checksum: cec7e4b5143e, after: "| = ", before: " |" }
  - { row: v, column: meaning, lines: 172, checksum: 2b9827aa04f9, after: "| = ", before: " |" }
  - { row: y, column: meaning, lines: 173, checksum: d6affa74e6d4, after: "| = ", before: " |" }
print:
  frame: none
  size: 1.06
  leading: 0.92
  rows:
    - { where: { use: "" }, cells: { 3: { span: 2 } } }
  columns:
    - { cell: "{sign}", align: centre, valign: top, grow: 0 }
    - { cell: "=", valign: top, grow: 0 }
    - { cell: "{meaning}", align: justify, grow: 1 }
    - { cell: "{use}", merge: use, brace: left, valign: middle, width: 9 }
