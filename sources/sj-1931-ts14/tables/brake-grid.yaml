grid:
  formula: tons
  ends: {
    4: 80, 5: 100, 6: 120, 7: 140, 8: 160, 9: 180, 10: 200, 11: 220, 12: 240, 13: 245, 14: 245, 15: 245, 16: 245, 17: 245,
    18: 245, 19: 245, 20: 245, 21: 245, 22: 245, 23: 245, 24: 245, 25: 245, 26: 245, 27: 245, 28: 245, 29: 245, 30: 245,
    31: 245, 32: 245, 33: 245, 34: 245, 35: 245, 36: 245, 37: 245, 38: 245, 39: 245, 41: 245, 42: 245, 43: 245, 44: 245,
    46: 245, 50: 245 }
print:
  size: 0.76
  rows: [{ where: { ratio: [6, 11, 16, 21, 26, 36, 41] }, rule: hair }]
views:
  # Fixed widths, since this part goes on across the spread with no header of its own.
  part-1:
    where: { ratio: 4..30 }
    width: natural
    columns:
      - { label: Bromstal, turned: true, cell: "{ratio}", bold: true, width: 1.95 }
      - { label: &force ["<sp>Bromskraft</sp> (i ton)", "**{column}**"], band: &weight "<sp>Vagnvikt</sp> (i ton)", each: 10, edge: heavy, width: 2.35 }
      - { label: *force, band: *weight, each: 15..35, width: 2.35 }
      - { label: *force, band: *weight, each: 40..145, width: 2.7 }
      - { label: Bromstal, turned: true, cell: "{ratio}", bold: true, edge: heavy, width: 1.95 }
  part-1-continued:
    where: { ratio: 31..50 }
    width: natural
    columns:
      - { cell: "{ratio}", bold: true, width: 1.95 }
      - { each: 10, edge: heavy, width: 2.35 }
      - { each: 15..35, width: 2.35 }
      - { each: 40..145, width: 2.7 }
      - { cell: "{ratio}", bold: true, edge: heavy, width: 1.95 }
  part-2:
    where: { ratio: 8..20 }
    columns: &heavy
      - { label: Bromstal, turned: true, cell: "{ratio}", bold: true, grow: 0 }
      - { label: *force, band: *weight, each: 150, edge: heavy }
      - { label: *force, band: *weight, each: 155..245 }
      - { label: Bromstal, turned: true, cell: "{ratio}", bold: true, edge: heavy, grow: 0 }
  part-3:
    where: { ratio: 21..50 }
    size: 0.84
    columns: *heavy
