print:
  frame: none
  blocks: 2
  size: 0.94
  columns:
    - { cell: "{day}", wrap: false }
    - { cell: "= {abbreviation}", wrap: false }
