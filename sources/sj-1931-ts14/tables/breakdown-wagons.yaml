print:
  frame: none
  width: natural
  size: 1.06
  columns:
    - { cell: "i *{place}*" }
    - { cell: "{count}" }
    - { cell: "{equipment}", ditto: cell, mark: „ }
