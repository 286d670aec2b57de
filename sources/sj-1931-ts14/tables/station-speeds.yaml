print:
  frame: none
  leading: 0.88
  rows:
    - { where: { trains: "" }, columns: 2, full: true }
    - { where: { place: Ånge }, cells: { 2: { cell: "{place}, {trains}" } } }
  columns:
    - { label: "", cell: vid, ditto: cell, grow: 0 }
    - { label: "", cell: "{place}[ {trains}]", ditto: words, leaders: true, grow: 1 }
    - { label: &entry "genom<br>infartsväxlarna", cell: "{entry}", align: right, width: 3.4 }
    - { label: *entry, cell: km., ditto: cell, width: 3.4 }
    - { label: &through "genom platsen<br>i övrigt", cell: "{through}", align: right, width: 3.4 }
    - { label: *through, cell: km., ditto: cell, width: 3.4 }
views:
  first: { where: { "#": 1..45 } }
  second: { where: { "#": 46..51 } }
