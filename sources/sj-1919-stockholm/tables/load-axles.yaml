print:
  frame: none
  columns:
    - { label: Axel under, cell: "{classes}", leaders: true }
    - { label: last-<br>axel, cell: "= {axles}", valign: bottom }
views:
  first: { where: { "#": 1..5 } }
  second:
    where: { "#": 6..99 }
    columns:
      - { cell: "{classes}", leaders: true }
      - { cell: "= {axles}", valign: bottom }
