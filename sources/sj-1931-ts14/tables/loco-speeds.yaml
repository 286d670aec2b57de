print:
  size: 0.86
  leading: 0.9
  columns:
    - { label: Lok litt., cell: "{line}", leaders: true, width: 8.2 }
    - { label: "{column}", each: rest, valign: bottom, align: centre }
