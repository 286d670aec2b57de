print:
  size: 0.9
  leading: 0.88
  numbers: above
  rows:
    - { where: { at: "259,702" }, cells: { 3: { cell: » } } }
    - where: { at: "251,527" }
      cells: { 2: { rows: 2, valign: middle }, 3: { rows: 2, valign: middle }, 5: { rows: 2, valign: middle, brace: left } }
  columns:
    - label: [&object "Vägövergång, bergskärning eller annan plats<br>som lystringsmärket avser", Station eller linje]
      number: " "
      cell: "{mark}"
      merge: mark
      brace: right
      valign: middle
      width: 1.6
    - { label: [*object, Station eller linje], number: 1, cell: "{stretch}", ditto: words, leaders: true, edge: none }
    - { label: [*object, Beskaffenhet], number: 2, cell: "{object}", ditto: cell, align: centre }
    - { label: [*object, Sektion], number: 3, cell: "{at}" }
    - { label: [&board "Lystringsmärkets placering<br>för tågriktning", "Uppåt linjen<br>sekt."], number: 4, cell: "{up}" }
    - { label: [*board, "Nedåt linjen<br>sekt."], number: 5, cell: "{down}" }
    - { label: Anm., number: " ", cell: "{note}", align: centre }
