columns: { place: name, tracks: text }
print:
  frame: none
  width: natural
  leading: 0.82
  columns:
    - { cell: vid, ditto: cell, mark: „ }
    - { cell: "{place}" }
    - { cell: spår, ditto: cell, mark: „ }
    - { cell: "{tracks}" }
