print:
  size: 0.8
  leading: 0.9
  columns:
    - { label: Lok litt., cell: "{line}", leaders: true, width: 9.6 }
    - { label: "{column}", each: rest, valign: bottom, align: centre }
