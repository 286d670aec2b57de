print:
  frame: none
  width: natural
  size: 1.06
  rows:
    - { where: { place: Hudiksvall }, cells: { 4: { cell: "typ {type}." } } }
  columns:
    - { cell: vid, ditto: cell }
    - { cell: "{place}", bold: true }
    - { cell: "{equipment} av", ditto: words }
    - { cell: "typ {type}[ och {besides}]," }
