print:
  size: 0.92
  columns:
    - { label: "Vid km:", cell: ["{down}<br>{up}", "{down}", "{up}"], align: right, valign: middle }
    - cell: ["för {object}[ vid km. {at}][ ({name})] å linj. {stretch}.", "för {object} vid km. {at} {note}."]
      valign: middle
      brace: left
      edge: none
    - { label: "Signal gives av:", cell: "{trains}<br>{hours}.", ditto: cell, mark: "D:o.", wrap: false, brace: left, valign: middle, edge: none }
  rows:
    - { where: { hours: "!dygnet om" }, cells: { 3: { cell: "{trains}<br>{hours}" } } }
    - { where: { down: ["!93+260", "!115+093", "!121+315"] }, full: true }
    - where: { up: [30+200, 43+790, 93+205, 94+700, 183+350] }
      cells: { 2: { cell: "för {object}[ vid km. {at}] å linjen {stretch}." } }
    - { where: { at: 125+827 }, cells: { 2: { cell: "för {object} vid km. {at} ({name}) å linj. {stretch}" } } }
    - { where: { at: 128+075 }, cells: { 2: { cell: "för {object} vid km. {at} ({name}) å linjen {stretch}" } } }
