print:
  columns:
    - { label: Sträcka, cell: "{stretch}", wrap: false }
    - { label: &between [Största tillåtna hastigheten, mellan], cell: Km, ditto: cell, mark: „, align: centre, grow: 0 }
    - { label: *between, cell: "{from}—", align: right, edge: none, grow: 0 }
    - { label: *between, cell: Km, ditto: cell, mark: „, align: centre, edge: none, grow: 0 }
    - { label: *between, cell: "{to}", align: right, edge: none, grow: 0 }
    - { label: *between, cell: "({reason})", edge: none, wrap: false, grow: 1 }
    - { label: [Största tillåtna hastigheten, "Längd<br>meter"], cell: "{length}" }
    - { label: [Största tillåtna hastigheten, "Utgör<br>km"], cell: "{speed}" }
  rows:
    - { where: { stretch: Gsp—Ob }, cells: { 6: { cell: „, align: centre } } }
