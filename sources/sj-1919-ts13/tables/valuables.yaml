columns: { line: stretch, train: integer, return-train: integer }
key: [line]
print:
  frame: none
  width: natural
  columns:
    - { cell: Linjen, ditto: cell }
    - { cell: "{line}", leaders: true, width: 13 }
    - { cell: tågen, ditto: cell }
    - { cell: "{train}" }
    - { cell: och, ditto: cell }
    - { cell: "{return-train}" }
