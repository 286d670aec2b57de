columns: { tons: tons, wagon: text, load: text, use: text }
passages:
  - { row: 3, column: load, lines: 100, checksum: 09a8e75ceba5, after: "» » » » " }
print:
  frame: none
  size: 1.06
  leading: 0.92
  rows:
    - { where: { use: "" }, cells: { 2: { span: 2 } } }
  columns:
    - { cell: "till {tons} ton för", ditto: words, valign: top, align: left, grow: 0 }
    - { cell: "{wagon}[ {load}]", ditto: words, wrap: true }
    - { cell: "{use}", merge: use, brace: left, valign: middle, width: 10 }
