print:
  frame: none
  width: natural
  size: 1.08
  columns:
    - { cell: "Nr {trains} {days};", width: 26, align: centre }
  rows:
    - { where: { trains: Övriga }, space: 0.4, cells: { 1: { cell: "{trains} {days}." } } }
