print:
  groups:
    - { by: direction, rule: hair }
  columns:
    - { label: Sträcka, cell: "{from}—{to}", leaders: true, wrap: false, grow: 1 }
    - { label: [&tons Vagnvikt i ton för, Anglok, "n:r<br>1"], cell: "{n:r 1}" }
    - { label: [*tons, Anglok, "n:r<br>16"], cell: "{n:r 16}" }
    - { label: [*tons, Anglok, "n:r 17<br>18 20"], cell: "{n:r 17 18 20}" }
    - { label: [*tons, Motorlok, antal lkm., "1"], cell: "{1 lkm}" }
    - { label: [*tons, Motorlok, antal lkm., "2"], cell: "{2 lkm}" }
    - { label: [*tons, Motorlok, antal lkm., "3"], cell: "{3 lkm}" }
    - { label: [*tons, T 21], cell: "{T 21}" }
