format: 1
title: Tidtabell nr 117, Stockholm C—Hallsberg
year: 1919
style: 1919
ditto: »
hyphenation: [tjänst-gö-rings-tid-ta-bel-len, sä-ker-hets-ord-ning-ens, vagn-vikts-ta-bel-len, skruv-brom-sa-de, last-ax-lar, broms-ax-lar]
cover:
  number: Tidtabell nr 117.
  validity: [Gällande fr. o. m. den 1 oktober 1919.]
  lead: "Bandelar:"
  lines:
    - Stockholm C—Hallsberg.
    - Söder Mälarstrand—Stockholm Stg.
    - Tanto—Stockholm S.
    - Nyboda—Slakthuset.
    - Saltskog—Södertälje.
contents:
  title: INNEHÅLL.
  column: sid.
  entries:
    - { text: Förklaringar till tjänstgöringstidtabellen, section: explanations, pages: 3-4 }
    - { text: Uppgift å lutningsförhållandet å olika stationssträckor, section: gradients, pages: 5-6 }
    - { text: Hastighetsuppgifter, section: speeds, pages: 7-9 }
    - { text: "Platser, där lystringsmärken finnas uppsatta", section: whistle-boards, pages: 10 }
    - { text: Vagnviktstabell, section: wagon-weights, pages: 11 }
    - { text: Bromstabell, section: brake-grid, through: brake-explanations, pages: 12-14 }
    - { text: Kol- och vattentagningsstationer, section: coal-and-water, pages: 15 }
    - { text: Signalbeskrivning för Stockholm C, section: signal-descriptions, pages: 16-17 }
    - { text: Tågens uppehåll vid håll- och lastplatserna, section: halt-stops, pages: 18 }
    - { text: Tidtabeller för tåg å bandelen Cst—H, pages: 19-114 }
    - { text: Tidtabeller för tåg å bandelen Cst—Stg, pages: 115-116, ditto: true }
    - { text: Tidtabeller för tåg å bandelen Sst—Lm, pages: 117-126, ditto: true }
    - { text: Tidtabeller för tåg å bandelen Se—Sag, pages: 127-133, ditto: true }
    - { text: Bestämmelser vid enkelspårsdrift, pages: 134-139 }
    - { text: Tågens sammansättning från lok räknat, pages: 140-158 }
    - { text: Vagnsättens omlopp, pages: 159-172 }
    - { text: Reservvagnar, pages: 173 }
    - { text: Hjälpvagnar, pages: 173 }
sections:
  - { id: cover, template: cover, pages: 1 }
  - { id: running-days, title: Att observera, pages: 1-2, folio: false }
  - { id: contents, title: Innehåll, template: contents, pages: 2, folio: true }
  - { id: explanations, title: Förklaringar till tjänstgöringstidtabellen, pages: 3-4 }
  - { id: gradients, title: Lutningar, pages: 5-6 }
  - { id: speeds, title: Hastighetsuppgifter, pages: 7-9 }
  - { id: whistle-boards, title: Lystringsmärken, pages: 10 }
  - { id: wagon-weights, title: Vagnviktstabell, pages: 11 }
  - { id: brake-grid, title: Bromstabell, pages: 12-13 }
  - { id: brake-explanations, title: Bromstabellens användning, pages: 14 }
  - { id: coal-and-water, title: Kol- och vattenstationer, pages: 15 }
  - { id: signal-descriptions, title: Signalbeskrivning för Stockholm Central, pages: 16-17 }
  - { id: halt-stops, title: Tågens uppehåll vid håll- och lastplatserna, pages: 18 }
  - id: lost
    title: Sidor som saknas
    template: lost
    missing:
      - { title: Tidtabeller Cst—H, pages: 19-114 }
      - { title: Tidtabeller Cst—Stg, pages: 115-116 }
      - { title: Tidtabeller Sst—Lm, pages: 117-126 }
      - { title: Tidtabeller Se—Sag, pages: 127-133 }
      - { title: Bestämmelser vid enkelspårsdrift, pages: 134-139 }
      - { title: Tågens sammansättning från lok räknat, pages: 140-158 }
      - { title: Vagnsättens omlopp, pages: 159-172 }
      - { title: Reservvagnar och hjälpvagnar, pages: 173 }
colophon:
  about:
    - Statens Järnvägars tidtabellsbok från den 1 oktober 1919, s. 1—18, efter en maskinläst avskrift. Format och typsnitt är våra. Rättelserna är gjorda av en språkmodell, utan tillgång till bilder av boken.
  lost:
    - Bromstabellens högra hälft, s. 13.
    - Alla signalbilder på s. 16—17, även de två i teckenförklaringen.
  inferred:
    - Att s. 1 slutar efter tåg 2109—2110 är antaget av att förteckningen där börjar om i två nya spalter.
    - Sidan 13 är en rekonstruktion. Rubriker, kolumner och radernas slut är tagna ur 13. trafiksektionens bok till samma tidtabell. Elva rader finns inte där och är inte beräknade. Om tabellen hade fler kolumner än 42 är okänt.
    - På s. 6 är varje lutning förd till sträckan efter den station där avskriften har den, och pilarna är satta som på s. 5.
    - Rader utan egen sträcka på s. 7—8 är förda till sträckan ovanför. I tabell C på s. 9 är en rad delad i två, 40 med 35 och 50 med 45.
    - På s. 11 är rubrikerna flyttade till sina tal och de sneda pilarna satta som lodräta.
