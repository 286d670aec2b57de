print:
  frame: none
  size: 1.06
  leading: 1.12
views:
  halts:
    where: { purpose: av- och påstigande }
    columns:
      - { cell: "*{place}:*", wrap: false, valign: top }
      - { cell: "för {purpose}:", ditto: words, wrap: false, valign: top }
      - { cell: "{trains};", valign: top }
    rows:
      - { where: { place: Holbonäs }, cells: { 3: { cell: "{trains}." } } }
  sidings:
    where: { purpose: vagnars av- och tillkoppling }
    width: natural
    columns:
      - { cell: "{place}:" }
      - { cell: "{trains}." }
