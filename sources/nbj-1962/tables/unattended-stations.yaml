print:
  groups:
    - { by: when, where: { when: Obevakade för vissa tåg }, heading: "{when}", span: 1, bold: true, rule: hair }
  columns:
    - { label: "**Ständigt obevakade**", cell: "{place}", leaders: true, width: 14 }
    - label: "Huvudnyckeln K 16 (Tågklararenyckel K 15) till tågbefälhavarens reläset å semaforens (vid Åsboberg norra semaf.:s) signalvev jämte å särskild nyckeltavla plomberade reservnycklar förvaras"
      cell: "{keys}"
      grow: 1
