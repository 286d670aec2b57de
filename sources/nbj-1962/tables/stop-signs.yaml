print:
  frame: none
  columns:
    - { cell: "{sign}", align: centre, width: 2 }
    - { cell: "= {stop}", wrap: false }
    - cell: ["för resandes *{passengers}* eller för *{goods}* av gods eller vagn", "för *{traffic}*"]
      merge: [passengers, traffic]
      brace: left
      grow: 1
