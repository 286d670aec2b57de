columns: { place: name, trains: text }
key: [place]
print:
  frame: none
  width: natural
  columns:
    - { cell: "{place}", leaders: true, width: 13 }
    - { cell: tåg, ditto: cell }
    - { cell: "{trains}" }
