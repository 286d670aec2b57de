print:
  lines: 1
  leading: 1.7
views:
  arrival:
    where: { movement: Infart }
    columns:
      - { label: Spår, cell: "{track}", align: centre, width: 3.5 }
      - { label: Riktning från, cell: "{direction}", leaders: true }
      - { label: [Signalbilder, Första infartssignal], cell: "{first-signal}", width: 9.5 }
      - { label: [Signalbilder, Andra infartssignal], cell: "{second-signal}", width: 9.5 }
  departure:
    where: { movement: Utfart }
    columns:
      - { label: Spår, cell: "{track}", align: centre, width: 3.5 }
      - { label: Riktning till, cell: "{direction}", leaders: true }
      - { label: [Signalbilder, Ljussignaler], cell: "{first-signal}", width: 9.5 }
      - { label: [Signalbilder, Utfartssignaler], cell: "{second-signal}", width: 9.5 }
