print:
  groups: [{ by: direction, heading: "Tågriktning {direction}.", italic: true, rule: hair }]
  columns:
    - { label: Tåg med största hastighet enl. tdt av km. i timmen, cell: "{timetable-speed}", merge: direction, align: centre, valign: middle, width: 8 }
    - { label: får å sträckan, cell: "Kmp {from}—kmp {to}", ditto: words, grow: 1, wrap: false }
    - { label: får å sträckan, cell: "{stretch}", edge: none, wrap: false }
    - { label: framföras med största hastighet av km. i timmen, cell: "{speed}", width: 8 }
