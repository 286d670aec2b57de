columns: { train: integer, stretch: stretch, means: text, space: number, unit: text, days: text }
key: [train, stretch]
print:
  leading: 0.92
  columns:
    - { label: Tåg, cell: "{train}" }
    - { label: Sträcka, cell: "{stretch}", leaders: true, wrap: false, grow: 1 }
    - { label: Befordringssätt, cell: "{means}" }
    - { label: &space "Golvyta, kv. m.,<br>Rymd, kub. m.", cell: "{space}" }
    - { label: *space, cell: "{unit}", edge: none }
    - { label: <sp>Anm.</sp>, cell: "{days}", ditto: cell, mark: „, wrap: false }
  rows:
    - { where: { train: ["2", "3"] }, full: true }
