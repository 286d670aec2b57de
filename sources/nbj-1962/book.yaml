format: 1
title: Nora Bergslags Järnväg, tidtabellsboken del A, 1962
year: 1962
style: 1962
cover:
  publisher: NORA BERGSLAGS JÄRNVÄG
  title: TIDTABELLSBOKEN
  part: DEL A
  subtitle: ALLMÄNNA BESTÄMMELSER
  validity: [Gällande fr. o. m. den 27 maj 1962 å följande, "bandelar:"]
  lines: [Ervalla – Nora stad – Otterbäcken, Gyttorp – Bredsjö, Bofors – Valåsen]
  signature: Innehavarens befattning och namn
sections:
  - { id: cover, template: cover }
  - { id: brake-ratios, title: Bromstalstabell, pages: 17 }
  - { id: brake-grid, title: Bromsberäkningstabell, pages: 20-23 }
  - { id: line-ervalla-otterbacken, title: Linjebeskrivning Ervalla—Otterbäcken, pages: 24-30 }
  - { id: line-otterbacken-ervalla, title: Linjebeskrivning Otterbäcken—Ervalla, pages: 31-37 }
  - { id: line-gyttorp-bredsjo, title: Linjebeskrivning Gyttorp—Bredsjö, pages: 38-40 }
  - { id: line-bredsjo-gyttorp, title: Linjebeskrivning Bredsjö—Gyttorp, pages: 41-43 }
  - { id: line-bofors-valasen, title: Linjebeskrivning Bofors—Valåsen—Skjutfältet, pages: 44 }
