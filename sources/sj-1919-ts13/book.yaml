format: 1
title: Tidtabell nr 117, 13. trafiksektionen, Jörn—Haparanda
year: 1919
style: 1919
ditto: „
hyphenation: [tjänst-gö-rings-tid-ta-bel-len, sä-ker-hets-ord-ning-ens, vagn-vikts-ta-bel-len, skruv-brom-sa-de, last-ax-lar, broms-ax-lar]
cover:
  unit: 13. Trafiksektionen.
  number: TIDTABELL nr 117
  validity: [gällande fr. o. m. den 1. oktober 1919, tillsvidare.]
  lead: "Bandelar:"
  lines: ["Jörn—Haparanda,", Karungi—Övertorneå, och, "Älvsby—Piteå,"]
  closing: [för vilken senare bandel särskild tågföringsplan finnes, intagen i slutet av tidtabellen.]
contents:
  title: Innehållsförteckning.
  column: Sid.
  entries:
    - { text: Förklaringar till tjänstgöringstidtabellen, section: explanations, pages: 3-4 }
    - { text: Tågspårens beteckning, section: tracks, pages: 5 }
    - { text: Telegrafpåpassning, section: telegraph, pages: 5 }
    - { text: Obevakade platser, section: unattended-stations, pages: 5 }
    - { text: Godsvagnstrafiken, section: transport-plans, pages: 6 }
    - { text: Biljettförsäljning, section: unstaffed-traffic, pages: 6 }
    - { text: Värdeförsändelser, section: valuables, pages: 6 }
    - { text: "Kol-, ved- och vattentagningsstationer", section: coal-and-water, pages: 7 }
    - text: Uppgift å lutningar, som å olika stationssträckor i vardera tågriktningen äro utslagsgivande för tågens utrustning med bromskraft
      section: gradients
      pages: 8
    - { text: Hastighetsuppgifter, section: speeds, pages: 9-12 }
    - { text: "Uppgift å platser, där lystringsmärken finnas uppsatta", section: whistle-boards, pages: 13 }
    - { text: Bromstabellen, section: brake-grid, through: brake-explanations, pages: 14-16 }
    - { text: Reservlokomotivtjänsten, section: reserve-locos, pages: 17 }
    - { text: Vagnviktstabell, section: wagon-weights, pages: 18-19 }
    - { text: Tågen å linjen Jörn—Haparanda, pages: 20-41 }
    - { text: Tågen å linjen Karungi—Övertorneå, pages: 42-44, ditto: true }
    - { text: Uppgift å de personförande tågens sammansättning, pages: 45-47 }
    - { text: Hjälpvagnar, pages: 47 }
    - { text: Tabell för allmänna väntetider, pages: 48-49 }
    - { text: Tågföringsplan för bandelen Älvsby—Piteå, pages: 51-62 }
sections:
  - { id: cover, template: cover, pages: 1 }
  - { id: running-days, title: Tågens gångdagar, pages: 1, folio: false }
  - { id: contents, title: Innehållsförteckning, template: contents, pages: 2, folio: true }
  - { id: explanations, title: Förklaringar till tjänstgöringstidtabellen, pages: 3-4 }
  - { id: tracks, title: Tågspårens beteckning, pages: 5 }
  - { id: telegraph, title: Telegrafpåpassning, pages: 5 }
  - { id: unattended-stations, title: Obevakade platser, pages: 5 }
  - { id: transport-plans, title: Godsvagnstrafiken, pages: 6 }
  - { id: unstaffed-traffic, title: Biljettförsäljning, pages: 6 }
  - { id: valuables, title: Värdeförsändelser, pages: 6 }
  - { id: coal-and-water, title: "Kol-, ved- och vattentagningsstationer", pages: 7 }
  - { id: gradients, title: Lutningar, pages: 8 }
  - { id: speeds, title: Hastighetsuppgifter, pages: 9-12 }
  - { id: whistle-boards, title: Lystringsmärken, pages: 13 }
  - { id: brake-grid, title: Bromstabell, pages: 14-15 }
  - { id: brake-explanations, title: Bromstabellens användning, pages: 16 }
  - { id: reserve-locos, title: Reservlokomotivtjänsten, pages: 17 }
  - { id: wagon-weights, title: Vagnviktstabell, pages: 18-19 }
  - id: lost
    title: Sidor som saknas
    template: lost
    missing:
      - { title: Tågen å linjen Jörn—Haparanda, pages: 20-41 }
      - { title: Tågen å linjen Karungi—Övertorneå, pages: 42-44 }
      - { title: De personförande tågens sammansättning, pages: 45-47 }
      - { title: Hjälpvagnar, pages: 47 }
      - { title: Tabell för allmänna väntetider, pages: 48-49 }
      - { title: Tågföringsplan för bandelen Älvsby—Piteå, pages: 51-62 }
colophon:
  about:
    - Statens Järnvägars tidtabellsbok från den 1 oktober 1919, s. 1—19, efter en maskinläst avskrift. Format och typsnitt är våra. Rättelserna är gjorda av en språkmodell, utan tillgång till bilder av boken.
  lost:
    - Den minskade hastigheten för alla 48 sträckor i tabell C, s. 12.
    - Vilka tider på s. 13 och 17 som var understrukna. Avskriften stryker under alla, och så står de här; de visar alltså inte om det är dag eller natt.
  inferred:
    - Gångdagarna är antagna stå på s. 1, avsnitt B på s. 11 och tabellen för Karungi—Övertorneå på s. 19.
    - Tecknet för dubbelspårig bana på s. 4 är, utom i läsarten transcribed, taget ur Stockholmsboken till samma tidtabell.
    - Klamrarna på s. 8 går från varje angiven lutning till raden före nästa; gränserna är osäkra.
    - På s. 12 gäller hastigheten 40 alla rader i sin tågriktning; avskriften har den på den första.
    - Tiderna på s. 13 och 17 är delade i timmar och minuter. De tre anmärkningarna för Haparanda på s. 17 stod i en ruta och är fördelade på var sin rad.
