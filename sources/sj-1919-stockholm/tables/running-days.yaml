print:
  frame: none
  blocks: 2
  size: 0.84
  leading: 1.04
  columns:
    - { cell: "{trains} {days}", wrap: false }
    - { width: 1 }
  rows:
    - { where: { trains: [1004, 3 Se—64 Se] }, break: block }
views:
  first: { where: { "#": 1..55 } }
  second:
    where: { "#": 56..999 }
    columns:
      - { cell: "{trains} {days}", wrap: false }
      - { width: 2 }
