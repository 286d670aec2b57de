print:
  leading: 1.5
  groups: [{ by: direction, rule: hair }]
views:
  entry:
    where: { movement: Infart }
    beside: exit
    columns:
      - { label: [Infart, Riktning från], cell: "{direction}", ditto: cell, mark: „, leaders: true }
      - { label: [Infart, spår], cell: "{track}", align: centre }
      - { label: [Infart, signalbilder], cell: "{first-signal}" }
  exit:
    where: { movement: Utfart }
    columns:
      - { label: [Utfart, Riktning till], cell: "{direction}", ditto: cell, mark: „, leaders: true }
      - { label: [Utfart, spår], cell: "{track}", align: centre }
      - { label: [Utfart, Signalbilder, "Spårspärr-<br>signaler"], cell: "{first-signal}" }
      - { label: [Utfart, Signalbilder, "Huvud-<br>signaler"], cell: "{second-signal}" }
