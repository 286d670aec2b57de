print:
  size: 0.9
  leading: 0.88
  numbers: above
  rows:
    - where: { at: "251,527" }
      cells: { 1: { rows: 2, valign: middle }, 2: { rows: 2, valign: middle }, 4: { rows: 2, valign: middle, brace: left } }
  columns:
    - label: [&object "Vägövergång, bergskärning eller annan plats som lystringsmärket avser", Station eller linje]
      cell: "{stretch}[ {mark}]"
      ditto: words
      leaders: true
    - { label: [*object, Beskaffenhet], cell: "{object}", ditto: cell, align: centre }
    - { label: [*object, Sektion], cell: "{at}" }
    - { label: [&board Lystringsmärkets placering för tågriktning, "Uppåt linjen<br>sekt."], cell: "{up}" }
    - { label: [*board, "Nedåt linjen<br>sekt."], cell: "{down}" }
    - { label: Anm., number: " ", cell: "{note}", align: centre }
