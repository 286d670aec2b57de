print:
  formats: { from: typed, to: typed, length: typed }
  columns:
    - { label: Sträckor, cell: "{stretch}", once: true, wrap: false, valign: top }
    - label: [Största tillåtna hastigheten, <sp>mellan</sp>]
      cell: ["Kmp {from}—Kmp {to} ([{gradient} ‰ ]{reason})", "{mark} {reason}"]
      leaders: true
    - { label: [Största tillåtna hastigheten, längd<br>meter], cell: "{length}", valign: bottom }
    - { label: [Största tillåtna hastigheten, utgör<br>km.], cell: "{speed}", valign: bottom }
  rows:
    - { where: { from: 7+900 }, cells: { 2: { cell: "Kmp {from}—{to} ({reason})" } } }
views:
  first: { where: { "#": 1..11 } }
  second: { where: { "#": 12..99 } }
