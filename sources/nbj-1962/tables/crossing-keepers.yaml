columns: { stretch: stretch, station: name, odd: text, even: text }
key: [stretch, station]
print:
  size: 1.08
  lines: 1
  groups:
    - { by: stretch, heading: "Linjen {stretch}:", column: 2, span: 1, align: centre, bold: true, rule: heavy }
  columns:
    - { label: "Tåg med *udda* nr; nedanst. vägvakter underrättas", cell: "{odd}", valign: middle, grow: 1 }
    - { label: Station som ansvarar för underrättelsen, cell: "{station}", align: centre, valign: middle, width: 9 }
    - { label: "Tåg med *jämna* nr; nedanst. vägvakter underrättas", cell: "{even}", valign: middle, grow: 1 }
