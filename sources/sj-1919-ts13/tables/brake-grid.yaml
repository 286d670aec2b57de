grid:
  formula: axles
  caps: {
    6: 140, 7: 140, 8: 140, 9: 140, 10: 140, 11: 140, 12: 140, 13: 120, 14: 140, 15: 120, 16: 140, 17: 140,
    18: 100, 19: 140, 20: 100, 21: 140, 22: 120, 23: 140, 24: 120, 25: 140, 26: 120, 27: 100, 28: 120, 29: 120,
    30: 140, 31: 120, 32: 100, 33: 80, 34: 120, 35: 100, 36: 80, 38: 80, 39: 80, 40: 100, 41: 70, 42: 80,
    43: 70, 44: 70, 45: 80, 47: 70, 49: 60, 51: 70, 53: 60, 57: 60, 61: 60,
    }
  # This row reaches the table's edge before any cap.
  ends: { 37: 42 }
print:
  size: 0.76
  lines: 5
views:
  left:
    columns:
      - { label: Bromstal, turned: true, cell: "{ratio}", bold: true }
      - { each: 1, label: [<sp>Broms-</sp>, "**{column}**"], edge: heavy }
      - { each: 2..22, label: [<sp>Broms-</sp>, "**{column}**"] }
  right:
    columns:
      - { each: 23..42, label: [<sp>axlar</sp>, "**{column}**"] }
      - { label: Bromstal, turned: true, cell: "{ratio}", bold: true, edge: heavy }
