views:
  a-to-k:
    rows:
      - where: { line: Ljusdal—Hudiksvall }
        cells: { 2: { rows: 2, brace: left }, 3: { rows: 2 }, 4: { rows: 2 }, 5: { rows: 2 }, 6: { rows: 2 }, 7: { rows: 2 }, 8: { rows: 2 } }
    columns:
      - { label: "Lok litt.<br>Bandel:", cell: "{line}", leaders: true, width: 12.6 }
      - { label: "A₂ A₃", cell: "{A2, A3}", valign: middle }
      - { label: "{column}", each: [B, E], valign: middle }
      - { label: E₂, cell: "{E2}", valign: middle }
      - { label: Ga Gb, cell: "{Ga, Gb}", valign: middle }
      - { label: J, cell: "{J}", valign: middle }
      - { label: Ka Kd, cell: "{Ka, Kd}", valign: middle }
  l-to-w:
    rows:
      - where: { line: Ljusdal—Hudiksvall }
        cells: { 2: { rows: 2, brace: left }, 3: { rows: 2 }, 4: { rows: 2 }, 5: { rows: 2 }, 6: { rows: 2 }, 7: { rows: 2 } }
    columns:
      - { label: "Lok litt.<br>Bandel:", cell: "{line}", leaders: true, width: 12.6 }
      - { label: "{column}", each: [L, N, R, Sa, T, W], valign: middle }
  electric:
    where: { line: Ljusdal—Krylbo }
    columns:
      - { label: "Lok litt.<br>Bandel:", cell: "{line}", leaders: true, width: 12.6 }
      - { label: "{column}", each: [Dg, Dk, Dr, Ds, Ha, Hb, Uabc, Ud, Öbc] }
