columns: { loco: text, class: text, gearing: text, weight: tons, note: text }
print:
  frame: none
  size: 0.94
  leading: 0.9
  columns:
    - { cell: ["Lok litt. {class} med {gearing} ({loco}-lok)", "Lok litt. {class}"], ditto: words, leaders: true, grow: 1 }
    - { cell: "{weight} ton", ditto: words, align: left, grow: 0 }
    - { cell: "{note}", grow: 0 }
