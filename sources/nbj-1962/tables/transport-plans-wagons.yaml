key: [train]
print:
  font: figures
  leading: 0.9
  columns:
    - { label: "Tåg<br>nr", cell: "{train}", bold: true, align: right, valign: top }
    - { label: [Medför godsvagnar, från], cell: "{from}", valign: top, wrap: false }
    - { label: [Medför godsvagnar, till], cell: "{to}", valign: top, wrap: false }
    - { label: Anmärkningar, cell: "{remark}", valign: top, grow: 1 }
  rows:
    # The transcription has run the remarks of several trains together.
    - { where: { train: "51" }, cells: { 4: { rows: 3 } } }
    - { where: { train: "54" }, rule: hair, cells: { 4: { rows: 2 } } }
    - { where: { train: ["56", (64)66, "71", "93"] }, rule: hair }
    - { where: { train: "81" }, rule: hair }
    - { where: { train: [(64)66, "93"] }, cells: { 4: { rows: 2 } } }
