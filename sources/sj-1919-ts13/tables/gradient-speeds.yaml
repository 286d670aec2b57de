print:
  formats: { from: 0 + 000, to: 0 + 000 }
  size: 0.86
  leading: 0.92
  groups:
    - { by: direction, heading: "Tågriktning {direction}.", column: 2, span: 4, bold: true, rule: hair, space: 0.5 }
  columns:
    - { label: Tåg med största hastighet enl. tdt av km. i timmen, cell: "{timetable-speed}", merge: [direction], brace: right, width: 10 }
    - { label: <sp>fär å sträckan</sp>, cell: km., ditto: cell, align: right }
    - { label: <sp>fär å sträckan</sp>, cell: "{from} —", edge: none, grow: 0 }
    - { label: <sp>fär å sträckan</sp>, cell: "km. {to}", ditto: words, align: left, edge: none, grow: 0 }
    - { label: <sp>fär å sträckan</sp>, cell: "{stretch}", ditto: words, edge: none }
    - { label: framföras med största hastighet i timmen av km., cell: "{speed}", merge: [direction], brace: left, width: 10 }
