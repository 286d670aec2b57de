print:
  formats: { length: "1,000" }
  leading: 0.9
  groups:
    - { by: direction, heading: "Tågriktning {direction}:", bold: true, rule: hair }
    - { by: [direction, timetable-speed], space: 0.3 }
  columns:
    - { label: "Tåg med största hastighet, enl. tidt. av km. i tim.", cell: "{timetable-speed}", once: true, width: 8 }
    - { label: &over får å sträckan, cell: "{stretch}", ditto: cell, mark: „, wrap: false }
    - { label: *over, cell: km, ditto: cell, mark: „, align: centre, edge: none }
    - { label: *over, cell: "{from}—", align: right, edge: none }
    - { label: *over, cell: km, ditto: cell, mark: „, align: centre, edge: none }
    - { label: *over, cell: "{to} =", align: right, edge: none }
    - { label: *over, cell: "{length}", align: right, edge: none }
    - { label: *over, cell: m., ditto: cell, mark: „, align: centre, edge: none }
    - { label: "framförs<br>m. sth av<br>km/tim.", cell: "{speed}" }
    - { label: "Broms-<br>tal", cell: "{ratio}" }
