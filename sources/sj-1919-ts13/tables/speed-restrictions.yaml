# \_ is a space that does not break.
print:
  formats: { from: 0 + 000, to: 0 + 000 }
  size: 0.92
  leading: 0.96
  columns:
    - { label: Sträckor, cell: "{stretch}", ditto: cell, wrap: false, valign: top }
    - { label: Största tillåtna hastigheten mellan, cell: "{reason} km.\_{from}—km.\_{to}", leaders: true }
    - { label: längd<br>meter, cell: "{length}", valign: bottom }
    - { label: utgör<br>km., cell: "{speed}", valign: bottom }
  rows:
    - where: { direction: Jörn—Boden }
      cells: { 2: { cell: "{gradient} ‰ {reason} i riktning Jörn till Boden km.\_{from}—km.\_{to}" } }
    - where: { direction: Boden—Jörn }
      cells: { 2: { cell: "{gradient} ‰ {reason} i riktning Boden till Jörn km.\_{from}—km.\_{to}" } }
    - where: { from: [1023+870, 1077+200, 1112+000, 1124+000] }
      cells: { 2: { cell: "{gradient} ‰ {reason} i riktning Jörn till Boden, km.\_{from}—km.\_{to}" } }
    - where: { from: 1100+550 }
      cells: { 2: { cell: "{reason} i riktning Jörn till Boden km.\_{from}—km.\_{to}" } }
    - where: { from: [1027+130, 1047+050, 1074+850, 1079+650, 1082+180, 1096+190, 1104+440, 1108+000] }
      cells: { 2: { cell: "Km.\_{from}—km.\_{to} ({reason})" } }
views:
  first: { where: { "#": 1..14 } }
  second: { where: { "#": 15..99 } }
