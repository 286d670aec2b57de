print:
  leading: 0.92
  formats: { km: 0+000 }
  groups:
    - { by: line, heading: "{line}", bold: true, rule: hair }
  rows:
    - { where: { kind: [halt, railbus-halt, siding] }, columns: [1, 2], italic: true }
    - { where: { kind: junction }, columns: [1, 2], bold: true }
  columns:
    - { label: Plats, cell: "{place}", leaders: true }
    - { label: Signatur, cell: "{signature}" }
    - { label: Km, cell: "{km}" }
    - { label: Antal spår, cell: "{tracks}" }
    - { label: M över havet, cell: "{height}" }
