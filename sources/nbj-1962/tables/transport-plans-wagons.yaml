key: [train]
print:
  leading: 0.9
  columns:
    - { label: "Tåg<br>nr", cell: "{train}", bold: true, align: right, valign: top }
    - { label: [Medför godsvagnar, från], cell: "{from}", valign: top, wrap: false }
    - { label: [Medför godsvagnar, till], cell: "{to}", valign: top, wrap: false }
    - { label: Anmärkningar, cell: "{remark}", valign: top, grow: 1 }
  rows:
    # The transcription has run the remarks of several trains together.
    - { where: { train: "51" }, cells: { 4: { rows: 3 } } }
    - { where: { train: "54" }, cells: { 4: { rows: 2 } } }
  groups:
    - { by: train, where: { train: ["51", "54", "56", "57", (64)66, (65)67, "68", "71", "72", "81", "82", "93", "94"] }, rule: hair }
