print:
  size: 0.88
  leading: 0.88
  groups: [{ by: line, heading: "{line}.", italic: true, column: 2, span: 1, align: centre }]
  columns:
    - { label: Sträckor, cell: "{stretch}", ditto: words, mark: „, valign: top, wrap: false }
    - label: [Största tillåtna hastigheten, mellan]
      cell: ["kmp {from}—{to}[ {site}] ({reason})", "{site}"]
      leaders: true
      grow: 1
    - { label: [Största tillåtna hastigheten, "Längd<br>meter"], cell: "{length}", valign: bottom }
    - { label: [Största tillåtna hastigheten, "utgör<br>km."], cell: "{speed}", valign: bottom }
