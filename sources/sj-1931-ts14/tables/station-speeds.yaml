print:
  frame: none
  leading: 0.86
  rows:
    - { where: { trains: [infart från Bräcke, infart från Alby, infart från Erikslund] }, cells: { 1: { cell: "vid {place}, {trains}" } } }
    - { where: { place: [Bispgården, Hennans grusgrop, Nederede] }, cells: {} }
  columns:
    - { label: "", cell: "vid {place}[ {trains}]", ditto: words, leaders: true, grow: 1 }
    - { label: "genom<br>infartsväxlarna", cell: "{entry}", edge: none }
    - { label: "genom<br>infartsväxlarna", cell: km., ditto: cell }
    - { label: "genom platsen<br>i övrigt", cell: "{through}" }
    - { label: "genom platsen<br>i övrigt", cell: km., ditto: cell }
views:
  first: { where: { "#": 1..45 } }
  second: { where: { "#": 46..51 }, leading: 1 }
