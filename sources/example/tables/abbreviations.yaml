print:
  columns:
    - { label: Tecken, cell: "{sign}", align: centre, wrap: false }
    - { label: Betydelse, cell: "{meaning}", grow: 4 }
