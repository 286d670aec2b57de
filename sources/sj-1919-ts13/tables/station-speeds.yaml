print:
  frame: none
  leading: 1.15
  columns:
    - { cell: vid, ditto: cell, grow: 0, valign: top }
    - { cell: "{place}[ å linjen {line}]", ditto: words, leaders: true }
    - { label: genom in-<br>fartsväxlarna, cell: "{entry}", align: right, width: 3, valign: bottom }
    - { label: genom in-<br>fartsväxlarna, cell: km., ditto: cell, width: 3.2, valign: bottom }
    - { label: genom plat-<br>sen i övrigt, cell: "{through}", align: right, width: 2.8, valign: bottom }
    - { label: genom plat-<br>sen i övrigt, cell: km., ditto: cell, width: 3, valign: bottom }
