print:
  numbers: below
  leading: 0.94
  rows:
    - where: { when: ständigt }
      cells: { 1: { cell: ["{short}", "{place}"], leaders: true }, 2: { cell: " ", leaders: false } }
  columns:
    - { label: Ständigt obevakade, cell: " ", grow: 1 }
    - { label: Obevakade för vissa tåg, cell: "{place}", leaders: true, grow: 1 }
    - { label: "Största tillåten<br>hastighet<br>Km. pr tim.", cell: "{speed}" }
