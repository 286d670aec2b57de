print:
  frame: none
  leading: 0.94
  columns:
    - { cell: vid, ditto: cell, grow: 0 }
    - { cell: "{place}[ {designation}][ för tåg med {trains}]", leaders: true }
    - { label: "*genom in-<br>fartsväxl.*", cell: "{entry}", align: right, width: 2.6 }
    - { label: "*genom in-<br>fartsväxl.*", cell: km., ditto: cell, width: 2.8 }
    - { label: "*genom plat-<br>sen i övrigt.*", cell: "{through}", align: right, width: 2.8 }
    - { label: "*genom plat-<br>sen i övrigt.*", cell: km., ditto: cell, width: 3 }
  rows:
    - { where: { trains: jämna nr }, cells: { 2: { cell: "\u2003\u2003\u2003för tåg med {trains}" } } }
views:
  first: { where: { "#": 1..31 } }
  second: { where: { "#": 32..99 } }
