grid:
  formula: axles
  # Where a row runs on into the lost half, its cap is the one in sj-1919-ts13. Rows that this book alone has get none.
  caps: {
    6: 140, 7: 140, 9: 140, 10: 140, 11: 140, 12: 140, 13: 120, 14: 140, 15: 120, 16: 140, 17: 140, 18: 100,
    19: 140, 20: 100, 21: 140, 22: 120, 23: 140, 24: 120, 25: 140, 26: 120, 27: 100, 28: 120, 29: 120, 30: 140,
    31: 120, 32: 100, 33: 80, 34: 120, 35: 100, 36: 80, 38: 80, 39: 80, 40: 100, 41: 70, 43: 70, 44: 70,
    45: 80, 47: 70, 49: 60, 51: 70, 53: 60, 57: 60, 61: 60,
    }
  # This row reaches the table's edge before any cap.
  ends: { 37: 42 }
  reconstructed: [24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42]
print:
  size: 0.76
  leading: 0.93
  lines: 5
views:
  left:
    columns:
      - { label: Broms-<br>tal, cell: "{ratio}", bold: true }
      - { each: 1, label: [<sp>Broms-</sp>, "**{column}**"], band: <sp>Last-</sp>, edge: heavy }
      - { each: 2..23, label: [<sp>Broms-</sp>, "**{column}**"], band: <sp>Last-</sp> }
  right:
    columns:
      - { each: 24..42, label: ["*<sp>[axlar]</sp>*", "*{column}*"], band: "*<sp>[axlar]</sp>*" }
      - { label: "*Broms-<br>tal*", cell: "{ratio}", italic: true, edge: heavy }
    rows:
      - { where: { ratio: [48, 55, 58, 59, 62, 65, 66, 67, 69, 71, 76] }, columns: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19], size: 0.7 }
