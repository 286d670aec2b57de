print:
  formats: { from: 0 + 000, to: 0 + 000 }
  groups:
    - { by: direction, heading: Tågriktning Hallsberg—Stoekh. C., column: 2, span: 1, align: centre, bold: true }
  columns:
    - { label: Tåg med största hastighet enl. tdt av km. i timmen., cell: "{timetable-speed}", width: 7.5 }
    - { label: <sp>får å sträckan</sp>, cell: "kmp {from}—kmp {to} {stretch}", merge: [from], brace: right, leaders: true }
    - { label: framföras med största hastighet i timmen av km., cell: "{speed}", width: 7.5 }
