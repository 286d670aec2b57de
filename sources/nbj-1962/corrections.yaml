corrections:
  - { kind: misprint, table: brake-grid, row: 18, column: 195, from: 1090, to: 1080, confidence: sure, why: "100 × 195 : 18 = 1083,3, som avrundas till 1080." }
  - { kind: misprint, table: brake-grid, row: 22, column: 170, from: 770, to: 775, confidence: sure, why: "100 × 170 : 22 = 772,7, som avrundas till 775." }
  - { kind: misprint, table: brake-grid, row: 23, column: 180, from: 780, to: 785, confidence: sure, why: "100 × 180 : 23 = 782,6, som avrundas till 785." }
  - { kind: misprint, table: brake-grid, row: 34, column: 215, from: 635, to: 630, confidence: sure, why: "100 × 215 : 34 = 632,4, som avrundas till 630." }
  - { kind: misprint, table: brake-grid, row: 39, column: 120, from: 305, to: 310, confidence: sure, why: "100 × 120 : 39 = 307,7, som avrundas till 310." }
  - { kind: misprint, table: brake-grid, row: 36, column: 280, from: 775, to: 780, confidence: likely, why: "100 × 280 : 36 = 777,8, som avrundas till 780." }
  - { kind: misprint, table: brake-grid, row: 37, column: 275, from: 740, to: 745, confidence: likely, why: "100 × 275 : 37 = 743,2, som avrundas till 745." }
  - { kind: misprint, table: brake-grid, row: 39, column: 280, from: 715, to: 720, confidence: likely, why: "100 × 280 : 39 = 717,9, som avrundas till 720." }
habits:
  - { table: brake-grid, rows: [40, 45], rounding: three-quarters, confidence: sure, why: Raderna är avrundade uppåt först från tre fjärdedels steg och inte som de övriga från ett halvt. }
