print:
  pair: { by: direction, on: [line, from] }
  size: 0.94
  columns:
    - { each: rest, label: [<sp>Ton vagnvikt</sp>, med ett lok litt., "{column}"], cell: "{column@Stockholm C—Hallsberg}", ditto: cell }
    - { label: [<sp>Ton vagnvikt</sp>, vid avgång från], arrow: down, width: 1.7, edge: heavy }
    - { label: [<sp>Ton vagnvikt</sp>, vid avgång från], cell: "{from}", leaders: true, edge: none }
    - { label: [<sp>Ton vagnvikt</sp>, vid avgång från], arrow: up, width: 1.7, edge: none }
    - { each: Kd, label: [<sp>Ton vagnvikt</sp>, med ett lok litt., "{column}"], cell: "{column@Hallsberg—Stockholm C}", ditto: cell, edge: heavy }
    - { each: [Tb, E, Mb, B], label: [<sp>Ton vagnvikt</sp>, med ett lok litt., "{column}"], cell: "{column@Hallsberg—Stockholm C}", ditto: cell }
