print:
  size: 1.05
  leading: 2.2
  lines: 1
  formats: { gradient: "0: 1000" }
  columns:
    - { label: I lutning, cell: "{gradient}", ditto: words, mark: „, align: right }
    - { label: [Vid en hastighet i km. pr tim. av, "**{column}**"], band: <sp>Bromstal</sp>, each: rest }
