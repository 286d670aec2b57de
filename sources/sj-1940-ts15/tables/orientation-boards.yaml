print:
  leading: 1.4
  groups: [{ by: line, rule: hair }]
  rows: [{ where: { down: "385,310" }, columns: 4, full: true }]
  columns:
    - { label: Sträcka, cell: "{stretch}", ditto: words, leaders: true }
    - { label: [&board Orienteringsmärkets placering för tågriktning, "uppåt linjen<br>sektion"], cell: "{up}" }
    - { label: [*board, "nedåt linjen<br>sektion"], cell: "{down}" }
    - { label: "Märket avser<br>orientering av", cell: "{object} i {place}.", ditto: words }
