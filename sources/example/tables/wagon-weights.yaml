print:
  groups:
    - { by: direction, rule: hair }
  columns:
    - { label: Sträcka, cell: "{from}—{to}", leaders: true }
    - { label: [Högsta vagnvikt i ton med lok, "**{column}**"], each: rest }
