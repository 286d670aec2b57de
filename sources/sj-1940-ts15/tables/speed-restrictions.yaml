print:
  leading: 0.92
  groups: [{ by: line, rule: hair }]
  columns:
    - { label: Sträckor, cell: "{stretch}", leaders: true, valign: top, wrap: false }
    - label: [Största tillåtna hastigheten, mellan]
      cell: ["kmp {from}—{to} ({reason})", "{start}—kmp {to}. ({reason})"]
      leaders: true
      grow: 1
    - { label: [Största tillåtna hastigheten, "längd<br>meter"], cell: "{length}", valign: bottom }
    - { label: [Största tillåtna hastigheten, "utgör<br>km."], cell: "{speed}", valign: bottom }
views:
  main: { where: { line: Ljusdal—Krylbo } }
  branches: { where: { line: "!Ljusdal—Krylbo" } }
