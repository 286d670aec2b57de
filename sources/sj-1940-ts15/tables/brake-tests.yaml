print:
  leading: 0.92
  columns:
    - { label: Station, cell: "{place}", leaders: true, valign: top, wrap: false }
    - { label: Utgångsstation för tåg nr., cell: "{starting}.", valign: top }
    - { label: Slutstation för tåg nr., cell: "{ending}.", valign: top }
