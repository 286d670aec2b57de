# The book lists each direction apart, by gradient. Rows with the same group share a brace.
print:
  frame: none
  width: natural
  leading: 0.94
  formats: { fall-out: "0: 1000" }
  groups:
    - { by: line, heading: "{line}.", bold: true, space: 0.4 }
  columns:
    - { cell: Linjen, ditto: cell }
    - { cell: "{from}—{to}", leaders: true, width: 19 }
    - { cell: "{fall-out}", merge: [line, group], brace: left, align: right, width: 6 }
