grid:
  formula: tons
  ends: {
    4: 45, 5: 60, 6: 75, 7: 85, 8: 100, 9: 110, 10: 120, 11: 135, 12: 145, 13: 155, 14: 170,
    15: 180, 16: 190, 17: 205, 18: 215, 19: 230, 20: 240, 21: 255, 22: 265, 23: 275, 24: 280, 25: 280,
    26: 280, 27: 280, 28: 280, 29: 280, 30: 280, 31: 280, 32: 280, 33: 280, 34: 280, 35: 280, 36: 280,
    37: 280, 38: 280, 39: 280, 40: 280, 41: 280, 42: 280, 43: 280, 44: 280, 45: 280 }
print:
  formats: { rest: typed }
  leading: 0.95
  rows:
    - { where: { ratio: [6, 11, 16, 21, 26, 31, 36, 41] }, rule: hair }
views:
  first-left:
    columns:
      - { label: Bromstal, turned: true, cell: "{ratio}", bold: true }
      - { label: ["<sp>Bromsvikt</sp>\u2002(i ton)", "**{column}**"], band: "<sp>Vagnvikt</sp>\u2002(i ton)", each: 10..75 }
  first-right:
    columns:
      - { label: Bromstal, turned: true, cell: "{ratio}", bold: true }
      - { label: ["<sp>Bromsvikt</sp>\u2002(i ton)", "**{column}**"], band: "<sp>Vagnvikt</sp>\u2002(i ton)", each: 80..145 }
  second-left:
    columns:
      - { label: Bromstal, turned: true, cell: "{ratio}", bold: true }
      - { label: ["<sp>Bromsvikt</sp>\u2002(i ton)", "**{column}**"], band: "<sp>Vagnvikt</sp>\u2002(i ton)", each: 150..215 }
  second-right:
    columns:
      - { label: Bromstal, turned: true, cell: "{ratio}", bold: true }
      - { label: ["<sp>Bromsvikt</sp>\u2002(i ton)", "**{column}**"], band: "<sp>Vagnvikt</sp>\u2002(i ton)", each: 220..280 }
