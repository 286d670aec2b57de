print:
  closing: { from: to }
  size: 0.94
views:
  main:
    where: { direction: Jörn—Haparanda }
    beside: main-home
    rows:
      - { where: { from: Boden }, full: true }
    columns:
      - { label: [<sp>Ton vagnvikt</sp>, för tåg i riktning från Jörn, vid avgång från], cell: "{from}[ {mark}]", leaders: true, wrap: false }
      - { label: [<sp>Ton vagnvikt</sp>, för tåg i riktning från Jörn, med ett lok. litt., "J, Kd<br>eller L"], cell: "{J, Kd eller L}", ditto: cell }
      - { label: [<sp>Ton vagnvikt</sp>, för tåg i riktning från Jörn, med ett lok. litt., TB], cell: "{Tb}", ditto: cell }
      - { label: [<sp>Ton vagnvikt</sp>, för tåg i riktning från Jörn, med ett lok. litt., E], cell: "{E}", ditto: cell }
  main-home:
    where: { direction: Haparanda—Jörn }
    columns:
      - { label: [<sp>Ton vagnvikt</sp>, för tåg i riktning till Jörn, vid avgång från], cell: "{from}[ {mark}]", leaders: true, wrap: false }
      - { label: [<sp>Ton vagnvikt</sp>, för tåg i riktning till Jörn, med ett lok. litt., "J, Kd<br>eller L"], cell: "{J, Kd eller L}", ditto: cell }
      - { label: [<sp>Ton vagnvikt</sp>, för tåg i riktning till Jörn, med ett lok. litt., TB], cell: "{Tb}", ditto: cell }
      - { label: [<sp>Ton vagnvikt</sp>, för tåg i riktning till Jörn, med ett lok. litt., E], cell: "{E}", ditto: cell }
  branch:
    where: { direction: Karungi—Övertorneå }
    beside: branch-home
    groups:
      - { by: direction, heading: "{direction}.", italic: true, span: 1, size: 0.92 }
    columns:
      - { label: [<sp>Ton vagnvikt</sp>, Tåg i riktning från Karungi, vid avgång från], cell: "{from}[ {mark}]", leaders: true, wrap: false }
      - { label: [<sp>Ton vagnvikt</sp>, Tåg i riktning från Karungi, med ett lok. litt., "J, Kd<br>eller L"], cell: "{J, Kd eller L}" }
      - { label: [<sp>Ton vagnvikt</sp>, Tåg i riktning från Karungi, med ett lok. litt., TB], cell: "{Tb}" }
      - { label: [<sp>Ton vagnvikt</sp>, Tåg i riktning från Karungi, med ett lok. litt., E], cell: "{E}" }
  branch-home:
    where: { direction: Övertorneå—Karungi }
    groups:
      - { by: direction, heading: "{direction}", italic: true, span: 1, size: 0.92 }
    columns:
      - { label: [<sp>Ton vagnvikt</sp>, Tåg i riktning till Karungi, vid avgång från], cell: "{from}[ {mark}]", leaders: true, wrap: false }
      - { label: [<sp>Ton vagnvikt</sp>, Tåg i riktning till Karungi, med ett lok. litt., "J, Kd<br>eller L"], cell: "{J, Kd eller L}" }
      - { label: [<sp>Ton vagnvikt</sp>, Tåg i riktning till Karungi, med ett lok. litt., TB], cell: "{Tb}" }
      - { label: [<sp>Ton vagnvikt</sp>, Tåg i riktning till Karungi, med ett lok. litt., E], cell: "{E}" }
