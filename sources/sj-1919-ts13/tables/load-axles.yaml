print:
  frame: none
  columns:
    - { cell: "{classes}", leaders: true }
    - { cell: "= {axles}", valign: bottom, grow: 0 }
    - { cell: "*lastaxel*", ditto: cell, valign: bottom, grow: 0 }
views:
  first:
    where: { "#": 1..6 }
    groups:
      - { by: [], heading: Axel under, align: left }
  second:
    where: { "#": 7..99 }
    rows:
      - { where: { classes: Tom godsvagn }, cells: { 1: { cell: "Tom\u2003\u2003\u2002„" } } }
