grid:
  formula: tons
  ends: {
    4: 50, 5: 60, 6: 75, 7: 85, 8: 100, 9: 110, 10: 120, 11: 135, 12: 145, 13: 160, 14: 170, 15: 180, 16: 195, 17: 205,
    18: 220, 19: 230, 20: 240, 21: 255, 22: 265, 23: 275, 24: 290, 25: 300, 26: 280, 27: 280, 28: 280, 29: 280, 30: 280,
    31: 280, 32: 280, 33: 240, 34: 245, 35: 250, 36: 260, 37: 265, 38: 275, 39: 280, 41: 280, 42: 260, 43: 265, 44: 275,
    46: 280, 53: 360, 61: 360 }
views:
  part-1:
    where: { ratio: 4..25 }
    lines: 5
    columns: &light
      - &ratio { label: Bromstal, turned: true, cell: "{ratio}", bold: true }
      - { label: &force ["<sp>Bromskraft</sp> (i ton)", "**{column}**"], band: &weight "<sp>Vagnvikt</sp> (i ton)", each: 10..155 }
      - *ratio
  part-2:
    where: { ratio: 13..25 }
    lines: 5
    columns: [*ratio, { label: *force, band: *weight, each: 160..305 }, *ratio]
  part-3:
    where: { ratio: 26..61 }
    lines: 5
    columns: *light
  part-4:
    where: { ratio: 26..61 }
    lines: 5
    columns: [*ratio, { label: *force, band: *weight, each: 160..280 }, *ratio]
  part-5:
    where: { ratio: 53..61 }
    columns: [*ratio, { label: *force, band: *weight, each: 285..360 }, *ratio]
