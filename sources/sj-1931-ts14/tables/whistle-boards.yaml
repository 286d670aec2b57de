print:
  numbers: above
  leading: 0.9
  groups: [{ by: line, rule: hair }]
  rows:
    - where: { at: "559.427" }
      cells:
        1: { rows: 2, valign: middle }
        2: { rows: 2, valign: middle }
        3: { rows: 2, valign: middle }
        5: { rows: 2, valign: middle, brace: left }
        6: { rows: 2, valign: middle }
  columns:
    - { label: [&object "Vägövergång, bergskärning eller dylikt, som lystringsmärket avser", Linje], number: " ", cell: "{mark}", width: 0.9 }
    - { label: [*object, Linje], number: 1, cell: "{stretch}", ditto: words, leaders: true, edge: none, wrap: false }
    - { label: [*object, Beskaffenhet], number: 2, cell: "{object}", ditto: cell, align: centre }
    - { label: [*object, Sektion], number: 3, cell: "{at}" }
    - { label: [&board Lystringsmärkets placering för tågriktning, "Uppåt<br>linjen<br>sekt"], number: 4, cell: "{up}" }
    - { label: [*board, "Nedåt<br>linjen<br>sekt"], number: 5, cell: "{down}" }
