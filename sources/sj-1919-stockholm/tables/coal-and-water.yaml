print:
  size: 0.84
  leading: 0.95
  lines: 1
  columns:
    - { label: Tåg nr, cell: "{trains}", leaders: true }
    - { label: Hagal.<br>övre, cell: "{Hagalund övre}", align: centre, valign: middle, wrap: false }
    - { label: Tomte-<br>boda, cell: "{Tomteboda}", align: centre, valign: middle, width: 3.9 }
    - { label: Stockh.<br>N., cell: "{Stockholm N}", align: centre, valign: middle, width: 4.6 }
    - { label: Saltskog, cell: "{Saltskog}", align: centre, valign: middle, width: 3.9 }
    - { label: Gnesta, cell: "{Gnesta}", align: centre, valign: middle, wrap: false }
    - { label: Sparre-<br>holm, cell: "{Sparreholm}", align: centre, valign: middle, wrap: false }
    - { label: Katrine-<br>holm, cell: "{Katrineholm}", align: centre, valign: middle, wrap: false }
    - { label: Kilsmo, cell: "{Kilsmo}", align: centre, valign: middle, wrap: false }
    - { label: Halls-<br>berg, cell: "{Hallsberg}", align: centre, valign: middle, wrap: false }
