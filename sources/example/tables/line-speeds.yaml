print:
  columns:
    - { label: Sträcka, cell: "{line}", leaders: true }
    - { label: Km/tim, cell: "{speed}", bold: true, width: 4.5 }
