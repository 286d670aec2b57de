print:
  columns:
    - { label: Tåg nr., cell: "{trains}", leaders: true, grow: 1 }
    - { label: "{column}", each: rest, align: centre, width: 7 }
