key: [place, loco, from]
print:
  formats: { from: h^mm, to: h^mm }
  size: 0.88
  groups:
    - { by: place, rule: hair }
  columns:
    - { label: Station, cell: "{place}", once: true, wrap: false, valign: top }
    - { label: <sp>Lok</sp>, cell: "{loco}", ditto: words, wrap: false, valign: top }
    - { label: <sp>Personal</sp>, cell: "{staff}", ditto: words, valign: top }
    - { label: <sp>Tid</sp>, cell: ["{hours}", "{from}—{to}"], ditto: words, align: centre, wrap: false, valign: top }
    - { label: <sp>Anm.</sp>, cell: "{remark}", valign: top, size: 0.9 }
  rows:
    - { where: { from: "*" }, columns: 4, full: true }
    - { where: { place: Jörn }, full: true, columns: [2, 3] }
