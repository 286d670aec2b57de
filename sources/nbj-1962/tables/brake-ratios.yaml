print:
  leading: 0.95
  columns:
    - { label: "Lutnings-<br>förhållande", turned: true, cell: "{gradient}: 1000", ditto: words, align: right, mark: „ }
    - { label: [Vid en hastighet i km. pr tim. av, "**{column}**"], band: <sp>Bromstal</sp>, each: rest }
