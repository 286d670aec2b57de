print:
  size: 0.92
  leading: 0.92
  groups: [{ by: line, rule: hair }]
  columns:
    - { label: Avstånd Km., turned: true, cell: "{distance}", between: true }
    - { label: Station, cell: "{place}[{mark}]", ditto: cell, mark: „, leaders: true, wrap: false }
    - { label: [Huvudtågväg, "Signalbild<br>för infart"], turned: true, cell: "{main-signal}" }
    - { label: [Huvudtågväg, Spår n:r], turned: true, cell: "{main-track}", align: centre }
    - { label: [Huvudtågväg, "Signalbild<br>för utfart"], turned: true, cell: "{main-exit}[{main-exit-note}]", align: centre, wrap: false }
    - { label: [Sidotågvägar, "Signalbild<br>för infart"], turned: true, cell: "{side-signal}" }
    - { label: [Sidotågvägar, Spår n:r], turned: true, cell: "{side-track}", align: centre, wrap: false }
    - { label: [Sidotågvägar, "Signalbild<br>för utfart"], turned: true, cell: "{side-exit}[{side-exit-note}]", align: centre, wrap: false }
    - { label: Anmärkingar, cell: "{approach}", ditto: words, mark: „, size: 0.86, grow: 1 }
views:
  north: { where: { "#": 1..27 } }
  south: { where: { "#": 28..59 } }
