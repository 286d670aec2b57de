print:
  blank: 24
  lines: 1
  leading: 1.6
  columns:
    - { label: Datum, cell: "{date}", width: 6 }
    - { label: Sträcka eller plats, cell: "{place}", width: 10 }
    - { label: Anteckning, cell: "{note}", grow: 1 }
