# The category is not printed. It pairs the rows with other editions, which word them differently.
key: [category]
print:
  size: 0.95
  lines: 1
  columns:
    - { label: Fordon, cell: "{vehicle}", valign: middle, width: 8.5 }
    - { label: [Med Pbroms, &lever Då omställningsanordn. TOM — LAST, saknas], cell: "{p-plain}", align: centre, valign: middle, grow: 1 }
    - { label: [Med Pbroms, *lever, har läget, TOM], cell: "{p-empty}", align: centre, valign: middle, grow: 1 }
    - { label: [Med Pbroms, *lever, har läget, LAST], cell: "{p-loaded}", align: centre, valign: middle, grow: 1 }
    - { label: [Med Gbroms, *lever, saknas], cell: "{g-plain}", align: centre, valign: middle, grow: 1 }
    - { label: [Med Gbroms, *lever, har läget, TOM], cell: "{g-empty}", align: centre, valign: middle, grow: 1 }
    - { label: [Med Gbroms, *lever, har läget, LAST], cell: "{g-loaded}", align: centre, valign: middle, grow: 1 }
    - { label: Skrubvbroms, cell: "{screw}[;<br>{screw-loaded}]", align: centre, valign: middle, width: 8.5 }
  rows:
    - { where: { any-brake: "*" }, cells: { 2: { cell: "{any-brake}", span: 6 } } }
