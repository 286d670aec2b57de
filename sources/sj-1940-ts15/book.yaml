format: 1
title: Tidtabell nr 140, 15 trafiksektionen (1940)
year: 1940
style: 1931-1940
hyphenation:
  - sä-ker-hets-ord-ning-en
  - sä-ker-hets-ord-ning-ens
  - tjäns-te-tid-ta-bell
  - last-ut-broms-ning
  - broms-axel
  - tid-in-kör-ning
  - Tors-åker
cover:
  publisher: STATENS JÄRNVÄGAR.
  unit: 15 TRAFIKSEKTIONEN.
  title: Tidtabelsboken
  number: Tidtabell nr 140
  validity: [Gällande fr. o. m. den 1 juli 1940, t. o. m. den 14 maj 1941]
  lead: "å följande bandelar:"
  lines: [Ljusdal—Krylbo, Ljusdal—Hudiksvall, Kilafors—Söderhamn C]
contents:
  title: "INNEHALL:"
  entries:
    - heading: A. ALLMÄNNA BESTÄMMELSER.
    - { text: Förklaringar till tjänstetidtabellerna, section: explanations, pages: 4-6 }
    - { text: Uppgift å lutningar utslagsgivande för tågens utrustande med bromskraft, section: gradients, pages: 7 }
    - { text: Hastighetsuppgifter, section: speeds, pages: 8-10 }
    - { text: "Uppgift å platser, där lystringsmärken finnas uppsatta", section: whistle-boards, through: whistle-boards-lost, pages: 10-11 }
    - { text: Upplägg för anteckning av uppgifter av tillfällig natur, section: temporary-notes, pages: 12 }
    - { text: Vagnviktstabell, section: wagon-weights, pages: 13 }
    - { text: Bromstabellerna A. och B., section: brake-ratios, pages: 14 }
    - { text: Bromstabell C., section: brake-grid, pages: 15-19 }
    - { text: Förklaringar till bromstabellerna, section: brake-explanations, pages: 19-21 }
    - { text: Hjälpvagnarnas placeringsorter, section: breakdown-wagons, pages: 21 }
    - { text: Förteckning över tågspår signalbilder och avståndet mellan stationerna, section: tracks-and-signals, pages: 22-24 }
    - { text: Uppgift om reservloktjänsten, section: reserve-locos, pages: 24 }
    - { text: Signaturförteckning, section: signatures, pages: 25 }
    - { text: Bestämmelser ang. vagnsavsyning i tåg, section: wagon-inspection, pages: 26 }
    - { text: Bestämmelser ang. bromsprov, section: brake-tests, pages: 26 }
    - { text: Uppgift å viktigare vägkorsningar och fasta postställen, section: crossings, pages: 27-29 }
    - { text: "Bestämmelser ang. tåghandlingar med tåg, å vilka lokf. är tbfh.", section: train-documents, pages: 30 }
    - { text: Uppgift å kol- och vattentagningsstationer, section: coal-and-water, pages: 30 }
    - { text: Uppgift å orienteringsmärken, section: orientation-boards, pages: 31 }
    - { text: Förteckning över obevakade driftplatser, section: unattended-stations, pages: 32 }
    - { text: Särskilda bestämmelser, section: special-rules, pages: 33 }
    - { text: Uppgift å bandispositioner, pages: 34 }
    - text: Uppgift ang. stationär personals tjänstgöring vid tåg med u vid hållplatser, lastplatser och obevakade stationer samt ang. påstigningsmärken
      pages: 34
      ditto: true
    - heading: B. TJÄNSTETIDTABELLER.
    - text: "Tågens tjänstetidtabeller:"
    - { text: "Tåg med udda nummer, i nummerföljd", pages: 36-72, indent: 1 }
    - { text: "Tåg med jämna nummer, i nummerföljd", pages: 74-110, indent: 1 }
sections:
  - { id: cover, template: cover }
  - { id: contents, template: contents, pages: 3 }
  - { id: explanations, title: Förklaringar till tjänstetidtabellerna, pages: 4-6 }
  - { id: gradients, title: Lutningsförhållanden, pages: 7 }
  - { id: speeds, title: Hastighetsuppgifter, pages: 8-10 }
  - { id: whistle-boards, title: Lystringsmärken, pages: 10 }
  - id: whistle-boards-lost
    template: lost
    pages: 11
    missing: [{ title: "Lystringsmärken, fortsättning", pages: 11 }]
  - { id: temporary-notes, title: Anteckningar, pages: 12 }
  - { id: wagon-weights, title: Vagnviktstabell, pages: 13 }
  - { id: brake-ratios, title: Bromstabellerna A och B, pages: 14 }
  - { id: brake-grid, title: Bromstabell C, pages: 15-19 }
  - { id: brake-explanations, title: Förklaringar till bromstabellerna, pages: 19-21 }
  - { id: breakdown-wagons, title: Hjälpvagnar, pages: 21 }
  - { id: tracks-and-signals, title: "Tågspår, signalbilder och avstånd", pages: 22-24 }
  - { id: reserve-locos, title: Reservloktjänsten, pages: 24 }
  - { id: signatures, title: Signaturförteckning, pages: 25 }
  - { id: wagon-inspection, title: Vagnavsyning, pages: 26 }
  - { id: brake-tests, title: Bromsprov, pages: 26 }
  - { id: crossings, title: Vägkorsningar, pages: 27-29 }
  - { id: train-documents, title: Tåghandlingar, pages: 30 }
  - { id: coal-and-water, title: Kol- och vattentagningsstationer, pages: 30 }
  - { id: orientation-boards, title: Orienteringsmärken, pages: 31 }
  - { id: unattended-stations, title: Obevakade driftplatser, pages: 32 }
  - { id: special-rules, title: Särskilda bestämmelser, pages: 33 }
  - id: lost
    template: lost
    pages: 34
    missing:
      - { title: Bandispositioner, pages: 34 }
      - { title: Stationär personals tjänstgöring och påstigningsmärken, pages: 34 }
      - { title: Tåg med udda nummer, pages: 36-72 }
      - { title: Tåg med jämna nummer, pages: 74-110 }
colophon:
  about: Statens Järnvägars tidtabellsbok, allmänna delen, efter en maskinläst avskrift. Format och typsnitt är våra. Rättelserna är gjorda av en språkmodell, utan tillgång till bilder av boken.
  lost:
    - De fasta postställena (s. 27—29).
    - Gränsen mellan bromstabell A och B (s. 14).
    - Flertalet signalbilder, utfartens spårnummer och de ställen som noten ** syftar på (s. 22—24).
  inferred:
    - Blanketten på s. 12 är vår egen; rubriken är innehållsförteckningens.
    - Klammern i punkt 14 är dragen över de sex första raderna, och vardagstecknet är ritat som korslagda hammare.
    - På s. 7 hade vänstra spalten ett tal för mycket på två linjer. En tia i en följd av tior är struken på vardera; för Ljusdal—Hudiksvall stöds det av vagnvikterna. För Kilafors—Söderhamn C är samma spalt flyttad upp en rad. Pilarna är tillagda.
    - Vagnvikterna mot Ljusdal (s. 13) är flyttade ned en rad, till avgångsstationen.
    - På s. 20 är skruvbromsens två rutor för 3- och 2-axliga godsvagnar satta som en.
    - Avstånden på s. 22—23 står mellan sina stationer; 7,0 och 9,9 stod två gånger och är satta en gång, som kilometertalen kräver.
    - Signaturerna Rbo, Kls, Msn och Tså (s. 22) är förda till utfartens kolumn »till».
    - På s. 23 är avskriftens kors ritat som en vinge, och dess tecken för första sidotågvägen som två.
    - Exemplet på s. 21 tycks skrivet för en fullständigare tabell. Dess bromstal 54 har ingen rad i bromstabell C, som ger 53.
    - Upprepningstecknet vid Jularbo (s. 28) är läst som ljussignaler.
    - Röste och Lingbo grusgrop (s. 32) har fått egna rader.
    - Sidbrytningarna inom avsnitten är antagna där inget tabellhuvud visar dem.
