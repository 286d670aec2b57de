grid:
  formula: tons
  ends: {
    4: 50, 5: 60, 6: 75, 7: 85, 8: 100, 9: 110, 10: 120, 11: 135, 12: 145, 13: 160, 14: 170, 15: 180, 16: 195, 17: 205,
    18: 220, 19: 230, 20: 240, 21: 255, 22: 265, 23: 275, 24: 290, 25: 300, 26: 280, 27: 280, 28: 280, 29: 280, 30: 280,
    31: 280, 32: 280, 33: 240, 34: 245, 35: 250, 36: 260, 37: 265, 38: 275, 39: 280, 41: 280, 42: 260, 43: 265, 44: 275,
    46: 280, 53: 360, 61: 360 }
print:
  size: 0.79
  leading: 1.12
  rows: [{ where: { ratio: [6, 11, 16, 21, 31, 36, 41, 53] }, rule: hair }]
views:
  part-1:
    where: { ratio: 4..25 }
    columns: &light
      - &left { label: Bromstal, turned: true, cell: "{ratio}", bold: true }
      - { label: &force ["<sp>Bromskraft</sp> (i ton)", "**{column}**"], band: &weight "<sp>Vagnvikt</sp> (i ton)", each: 10, edge: heavy }
      - { label: *force, band: *weight, each: 15..155 }
      - &right { label: Bromstal, turned: true, cell: "{ratio}", bold: true, edge: heavy }
  part-2:
    where: { ratio: 13..25 }
    size: 0.76
    leading: 1.3
    columns:
      - *left
      - &from-160 { label: *force, band: *weight, each: 160, edge: heavy }
      - { label: *force, band: *weight, each: 165..305 }
      - *right
  part-3:
    where: { ratio: 26..61 }
    size: 0.84
    columns: *light
  part-4:
    where: { ratio: 26..61 }
    size: 0.84
    columns: [*left, *from-160, { label: *force, band: *weight, each: 165..280 }, *right]
  part-5:
    where: { ratio: 53..61 }
    size: 0.92
    columns:
      - *left
      - { label: *force, band: *weight, each: 285, edge: heavy }
      - { label: *force, band: *weight, each: 290..360 }
      - *right
