print:
  leading: 0.9
  pair: { by: direction, on: [line, from] }
  groups: [{ by: line, rule: hair }]
  columns:
    - label: [&tons <sp>Ton vagnvikt</sp>, &class med lok. litt., "{column}"]
      each: rest
      cell: ["{column@Ljusdal—Hudiksvall}", "{column@Kilafors—Söderhamn C}"]
    - { label: [*tons, Vid avgången från], cell: " ", arrow: down, width: 1.2 }
    - { label: [*tons, Vid avgången från], cell: "{from}", leaders: true, edge: none, width: 6 }
    - { label: [*tons, Vid avgången från], cell: " ", arrow: up, width: 1.2, edge: none }
    - label: [*tons, *class, "{column}"]
      each: rest
      cell: ["{column@Hudiksvall—Ljusdal}", "{column@Söderhamn C—Kilafors}"]
