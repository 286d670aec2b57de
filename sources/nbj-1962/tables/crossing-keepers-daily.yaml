columns: { station: name, from: name, to: name }
key: [from]
print:
  size: 1.08
  columns:
    - { label: Underrättelsestation, cell: "{station}", leaders: true }
    - { label: Underrättelsesträcka, cell: "{from}" }
    - { label: Underrättelsesträcka, cell: "— {to}", edge: none }
