print:
  blocks: 2
  groups: [{ by: line, rule: hair }]
  rows:
    - { where: { kind: halt }, italic: true, size: 0.92, cells: { 1: { cell: "\u2003{place}" } } }
    - { where: { place: Toretorp }, break: block }
  columns:
    - { label: Driftplats, cell: "{place}", leaders: true, grow: 1 }
    - { label: Signatur, cell: "{signature}" }
