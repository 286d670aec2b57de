columns: { station: signature, duty: text, post: text }
print:
  size: 0.95
  lines: 1
  columns:
    - { cell: "{station}", bold: true, valign: top, width: 2.8 }
    - { label: Tjänstgöringstider., cell: "{duty}", ditto: cell, mark: „, valign: top, grow: 1 }
    - { label: Posttider., cell: "{post}", valign: top, grow: 1 }
  rows:
    - { where: { post: "" }, cells: { 2: { span: 2 } } }
