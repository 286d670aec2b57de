format: 1
title: Tidtabell n:r 131, 14. trafiksektionen (1931)
year: 1931
style: 1931-1940
decimal: .
hyphenation:
  - sä-ker-hets-ord-ning-en
  - sä-ker-hets-ord-ning-ens
  - om-ställ-nings-an-ord-ning
  - en-kam-mar-broms
  - va-kuum-broms
  - tid-in-kör-ning
cover:
  publisher: STATENS JÄRNVÄGAR.
  unit: 14. Trafiksektionen.
  title: TIDTABELLSBOKEN
  part: Del I.
  number: Tidtabell n:r 131
  validity: [Gällande fr. o. m. den 15 maj 1931, t. o. m. den 21 maj 1932]
  lead: "å följande bandelar:"
  lines: [Långsele—Ljusdal, Sollefteå—Långsele, Ånge—Sundsvall C.]
  closing: ALLMÄNNA BESTÄMMELSER.
contents:
  entries:
    - { text: Förklaringar till tjänstetidtabellerna, section: explanations, pages: 4-5 }
    - { text: "Uppgift å de lutningar och stigningar, som äro bestämmande för beräkning av bromstalet", section: gradients, pages: 6-7 }
    - { text: Hastighetsuppgifter, section: speeds, pages: 7-10 }
    - { text: "Uppgifter å platser, där lystringsmärken äro uppsatta", section: whistle-boards, pages: 11 }
    - { text: "Upplägg för anteckningar om hastigheter, lystringsmärken m. m. av tillfällig natur", section: temporary-notes, pages: 12 }
    - { text: Vagnviktstabell, section: wagon-weights, pages: 13-14 }
    - { text: Bromstabell A, section: brake-ratios, pages: 15 }
    - { text: Bromstabell B, section: brake-grid, pages: 16-18 }
    - { text: Förklaringar till bromstabellerna, section: brake-explanations, pages: 19-20 }
    - { text: Hjälpvagnars placeringsorter, section: breakdown-wagons, pages: 20 }
    - { text: Uppgift å avstånd samt förteckning över tågspår och signalbilder vid stationerna, section: tracks-and-signals, pages: 21-22 }
    - { text: Signalbeskrivning för Ånge station, section: signal-descriptions, pages: 23-24 }
sections:
  - { id: cover, template: cover }
  - { id: contents, template: contents, pages: 3 }
  - { id: explanations, title: Förklaringar till tjänstetidtabellerna, pages: 4-5 }
  - { id: gradients, title: Lutningar och stigningar, pages: 6-7 }
  - { id: speeds, title: Hastighetsuppgifter, pages: 7-10 }
  - { id: whistle-boards, title: Lystringsmärken, pages: 11 }
  - { id: temporary-notes, title: Anteckningar, pages: 12 }
  - { id: wagon-weights, title: Vagnviktstabell, pages: 13-14 }
  - { id: brake-ratios, template: lost, pages: 15, missing: [{ title: Bromstabell A, pages: 15 }] }
  - { id: brake-grid, title: Bromstabell B, pages: 16-18 }
  - { id: brake-explanations, title: Förklaringar till bromstabellerna, pages: 19-20 }
  - { id: breakdown-wagons, title: Hjälpvagnar, pages: 20 }
  - { id: tracks-and-signals, title: "Avstånd, tågspår och signalbilder", pages: 21-22 }
  - { id: signal-descriptions, title: Signalbeskrivning för Ånge station, pages: 23-24 }
colophon:
  about: Statens Järnvägars tidtabellsbok, del I, efter en maskinläst avskrift. Format och typsnitt är våra. Rättelserna är gjorda av en språkmodell, utan tillgång till bilder av boken.
  lost:
    - Tidtabellshastigheten i tabell D (s. 10).
    - Rubriken över den andra kolumnen för malmtågsbroms (s. 19).
    - En del signalbilder på s. 21—22 och alla för Ånge (s. 24).
  inferred:
    - Blanketten på s. 12 är vår egen; rubriken är innehållsförteckningens.
    - Lutningar och avstånd står mellan sina stationer. Avstånden är fördelade i tur och ordning, och 9.5, som stod på både s. 21 och s. 22, är satt en gång.
    - Det ena märket för övergången 606.010 (s. 11) är, utom i läsarten transcribed, flyttat från 605.500 till 606.500; avskriften har samma tal för båda.
    - Vagnvikterna mot Sollefteå (s. 13) är återförda till sina kolumner, och pilarna är ritade som på s. 14. Stjärnorna vid Helgum är, utom i läsarten transcribed, tillagda efter noten.
    - På s. 19 står 6 och 15 ton för malmbanans vagnar under malmtågsbroms, som i 1940 års bok, och i rutan med både »Tom» och »Last» är talen förda till var sitt läge.
    - På s. 21—22 är avskriftens vinkel och pil ritade som en vinge, och dess tecken för första sidotågvägen som två. Spår 3 a i Långsele har fått egen rad.
    - Sidbrytningarna inom avsnitten är antagna där inget tabellhuvud visar dem.
