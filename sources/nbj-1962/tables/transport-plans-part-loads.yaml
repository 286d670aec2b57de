key: [working, train]
print:
  where: { working: 1..15 }
  leading: 0.9
  groups:
    - { by: working, rule: hair }
  columns:
    - &van { label: "Ksv<br>nr", cell: "{van}", merge: [working], bold: true, align: centre, valign: top, width: 3.6 }
    - &train { label: Tåg nr, cell: "{train}", align: right, valign: top, width: 5.8 }
    - &from { label: Från, cell: "{from}", valign: top, width: 2.8 }
    - &to { label: Till, cell: "{to}", valign: top, width: 2.8 }
    - { label: För gods till, cell: "{goods}", valign: top, width: 11 }
    - { label: Särskilda bestämmelser, cell: "{remark}", valign: top, grow: 1 }
views:
  continued:
    where: { working: 16..21 }
    columns:
      - *van
      - *train
      - *from
      - *to
      - { label: För gods till, cell: "{goods}", merge: [working], valign: top, width: 11 }
      - { label: Särskilda bestämmelser, cell: "{remark}", merge: [working], valign: top, grow: 1 }
