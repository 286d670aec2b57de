print:
  size: 0.94
views:
  main:
    where: { line: Jörn—Haparanda }
    columns:
      - { label: Tåg nr., cell: "{trains}", align: decimal, bold: true }
      - { each: [Mhn, Sts, Ktä, Äy, Avs, Mjv, Vtv, Lpk, Kri], label: "{column}", align: centre, wrap: false }
  branch:
    where: { line: Karungi—Övertorneå }
    width: natural
    columns:
      - { label: Tåg nr, cell: "{trains}", align: decimal, bold: true, width: 5 }
      - { each: [Kri, Öt], label: "{column}", align: centre, width: 7 }
