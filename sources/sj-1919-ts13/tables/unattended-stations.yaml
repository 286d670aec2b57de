print:
  frame: none
  width: natural
  leading: 0.95
  columns:
    - { cell: För tåg, ditto: words }
    - { cell: "{trains}", ditto: cell, align: right }
    - { cell: "{place}" }
