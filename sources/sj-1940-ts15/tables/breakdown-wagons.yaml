print:
  frame: none
  width: natural
  size: 1.06
  rows:
    - { where: { place: Hudiksvall }, cells: { 3: { cell: "{equipment}." } } }
  columns:
    - { cell: vid, ditto: cell }
    - { cell: "{place}", bold: true }
    - { cell: "{equipment},", ditto: words }
