columns: { loco: text, weight: tons }
print:
  frame: none
  leading: 0.95
  columns:
    - { cell: "efter {loco}", ditto: words, mark: „, leaders: true, grow: 1 }
    - { cell: "{weight} ton", align: right }
