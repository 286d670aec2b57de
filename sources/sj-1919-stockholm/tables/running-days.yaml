print:
  frame: none
  blocks: 2
  size: 0.92
  leading: 0.95
  columns:
    - { cell: "{trains} {days}", wrap: false }
  rows:
    - { where: { trains: [1004, 3 Se—64 Se] }, break: block }
views:
  first: { where: { "#": 1..55 } }
  second: { where: { "#": 56..999 } }
