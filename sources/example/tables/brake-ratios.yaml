print:
  columns:
    - { label: "Lutning, ‰", cell: "{gradient}", bold: true }
    - { label: [Bromstal vid en hastighet i km/tim av, "**{column}**"], each: rest }
