print:
  columns:
    - { label: Station, cell: "{place}", leaders: true }
    - { label: Tid, cell: ["{hours}", "{from}—{to}"], ditto: words, leaders: true }
    - { label: Loktyp, cell: "{loco}", align: centre }
  formats: { from: "h,mm", to: "h,mm" }
