print:
  formats: { down: 0 + 000, up: 0 + 000, starts: h^mm, ends: h^mm }
  size: 0.94
  groups:
    - { by: line, heading: "{line}.", bold: true, rule: hair }
  columns:
    - { label: Stations-<br>sträcka, cell: "{stretch}", ditto: words, wrap: false }
    - { label: [Sektionsnummer, för ned-<br>gående tåg], cell: "{down}" }
    - { label: [Sektionsnummer, för upp-<br>gående tåg], cell: "{up}" }
    - { label: [Lystringsignal gives, för], cell: "{object}", ditto: cell, mark: "d:o", align: centre }
    - { label: [Lystringsignal gives, under tiden], cell: ["{hours}", "{starts}—{ends}"], ditto: cell, mark: "d:o", align: centre, width: 9 }
  rows:
    - { where: { note: "*" }, cells: { 5: { cell: "d:o<br><small>{note}</small>" } } }
