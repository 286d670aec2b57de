print:
  groups:
    - { by: line, rule: hair }
  columns:
    - { label: Sträcka, cell: "{from}—{to}", leaders: true }
    - { label: ["Udda tåg, ‰", Utför], cell: "{fall-out}" }
    - { label: ["Udda tåg, ‰", Uppför], cell: "{rise-out}" }
    - { label: ["Jämna tåg, ‰", Utför], cell: "{fall-home}" }
    - { label: ["Jämna tåg, ‰", Uppför], cell: "{rise-home}" }
