print:
  columns:
    - { label: Nedsättning mellan, cell: "{stretch}", wrap: false }
    - { label: Km, cell: "{from}—{to}", align: centre, wrap: false }
    - { label: Orsak, cell: "{reason}" }
    - { label: Km/tim, cell: "{speed}", bold: true, width: 4.5 }
