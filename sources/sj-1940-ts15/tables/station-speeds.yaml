views:
  main:
    where: { line: Ljusdal—Krylbo }
    blocks: 2
    leading: 0.92
    groups: [{ by: place, where: { trains: "*" }, heading: "{place}:", span: 1 }]
    rows:
      - { where: { trains: ["", tåg med udda n:r] }, full: true }
      - { where: { place: Holmsveden }, break: block }
    columns:
      - { label: Plats, cell: ["\u2002{trains}", "{place}"], ditto: words, leaders: true, wrap: false, grow: 1 }
      - { label: "Genom<br>infarts-<br>växlarna,<br>km.", cell: "{entry}" }
      - { label: "Genom<br>platsen<br>i övrigt,<br>km.", cell: "{through}" }
  branches:
    where: { line: "!Ljusdal—Krylbo" }
    size: 0.9
    leading: 0.88
    groups: [{ by: line, rule: hair }]
    rows: [{ where: { trains: "" }, full: true }]
    columns:
      - { label: <sp>Plats</sp>, cell: "{place}[: {trains}]", ditto: words, leaders: true, grow: 1 }
      - { label: "Genom infartsväxlarna, km.", cell: "{entry}" }
      - { label: "Genom platsen i övrigt, km.", cell: "{through}" }
