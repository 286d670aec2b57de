format: 1
title: Tidtabellsbok för Almhamra—Tranfors Järnväg (påhittad)
style: 1962
cover:
  publisher: ALMHAMRA—TRANFORS JÄRNVÄG
  title: Tidtabellsbok
  number: Tidtabell nr 1
  subtitle: Påhittat exempel
  validity: [Gäller från och med den 1 juni]
  lines: [Almhamra—Tranfors, Hägerbo—Ugglevik]
  closing: ["Järnvägen, platserna, tågen och alla tal är påhittade."]
contents:
  title: Innehåll
  entries:
    - heading: ALLMÄN DEL
    - { text: Så läses tidtabellerna, section: explanations }
    - { text: Driftplatser, section: places }
    - { text: Största tillåtna hastighet, section: speeds }
    - { text: Lutningar, section: gradients }
    - { text: Vagnvikter, section: weights }
    - { text: Bromstal, section: brake-ratios }
    - { text: Bromsberäkningstabell, section: brake-grid }
    - heading: TIDTABELLER
    - { text: Udda tåg, section: odd-trains }
    - { text: Jämna tåg, section: even-trains }
    - { text: Grafisk tidtabell, section: graphic }
sections:
  - { id: cover, template: cover }
  - { id: contents, template: contents }
  - { id: explanations, title: Så läses tidtabellerna }
  - { id: places, title: Driftplatser }
  - { id: speeds, title: Största tillåtna hastighet, follows: true }
  - { id: gradients, title: Lutningar }
  - { id: weights, title: Vagnvikter, follows: true }
  - { id: brake-ratios, title: Bromstal }
  - { id: brake-grid, title: Bromsberäkningstabell }
  - { id: odd-trains, title: Udda tåg }
  - { id: even-trains, title: Jämna tåg }
  - { id: graphic, title: Grafisk tidtabell }
colophon:
  about:
    - Boken är ett exempel, och ingenting i den har funnits. Möten, förbigångar och tågens bromstal är framräknade ur tiderna och tabellerna.
