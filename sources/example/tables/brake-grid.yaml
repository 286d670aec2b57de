grid:
  formula: tons
  ends: {
    4: 40, 5: 50, 6: 60, 7: 70, 8: 80, 9: 90, 10: 100, 11: 110, 12: 120, 13: 120, 14: 120, 15: 120, 16: 120, 17: 120,
    18: 120, 19: 120, 20: 120, 22: 120, 24: 120, 26: 120, 28: 120, 30: 120, 32: 120, 34: 120, 36: 120, 38: 120, 40: 120 }
print:
  lines: 5
  columns:
    - { label: Bromstal, turned: true, cell: "{ratio}", bold: true }
    - { label: [Bromsvikt i ton, "**{column}**"], band: Vagnvikt i ton, each: rest }
