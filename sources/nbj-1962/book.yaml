format: 1
title: Nora Bergslags Järnväg, tidtabellsboken del A, 1962
year: 1962
style: 1962
hyphenation: [hinder-an-mälan, uppe-hålls-tiden, Vikers-vik, Vikers-viks, oaktat, Westing-house, en-kammar-kolvens]
cover:
  publisher: NORA BERGSLAGS JÄRNVÄG
  title: TIDTABELLSBOKEN
  part: DEL A
  subtitle: ALLMÄNNA BESTÄMMELSER
  validity: [Gällande fr. o. m. den 27 maj 1962 å följande, "bandelar:"]
  lines: [Ervalla – Nora stad – Otterbäcken, Gyttorp – Bredsjö, Bofors – Valåsen]
  signature: Innehavarens befattning och namn
contents:
  entries:
    - { text: Axeltryck, section: axle-load, pages: 10 }
    - { text: Bromsberäkningar för tåg, section: brake-explanations, pages: 16 }
    - { text: Bromsberäkningstabell, section: brake-examples, through: brake-grid, pages: 18-23 }
    - { text: Bromsprov, section: brake-tests, pages: 14 }
    - { text: Bromstalstabell, section: brake-ratios, pages: 17 }
    - { text: Bromsvikt för olika fordon, section: brake-values, pages: 15 }
    - { text: Enbemannat lok i godståg utan konduktörspersonal, section: trains-without-guards, pages: 56-57 }
    - { text: Förklaringar till grafiska tidtabellen, section: graphic-timetable, pages: 8-9 }
    - { text: Förklaringar till tjänstetidtabellerna, section: explanations, pages: 5-7 }
    - { text: Hastighetsuppgifter och axeltryck, section: speeds, pages: 10-11 }
    - { text: Kruttåg — säkerhetsföreskrifter, section: explosives, pages: 58-59 }
    - { text: "Linjebeskrivning:" }
    - { text: linjen Ervalla—Otterbäcken, section: line-ervalla-otterbacken, through: line-otterbacken-ervalla, pages: 24-37, indent: 2 }
    - { text: linjen Gyttorp—Bredsjö, section: line-gyttorp-bredsjo, through: line-bredsjo-gyttorp, pages: 38-43, indent: 2, ditto: true }
    - { text: linjen Bofors—Valåsen—Skjutfältet, section: line-bofors-valasen, pages: 44, indent: 2, ditto: true }
    - { text: "Lutnings- och stigningsförhållanden, som i vardera riktningen äro utslagsgivande för tågens (vut) utrustning med bromsvikt", section: gradients, pages: 12 }
    - { text: "Obevakade driftplatser med huvudsignal samt uppgift på tågspår, som skall komma till användning på station, då denna är obevakad", section: unattended-stations, pages: 54-55 }
    - { text: Ordergivningsstationer, section: order-stations, pages: 55 }
    - { text: Postbefordring, section: mail, pages: 70 }
    - { text: Redskapsvagn, section: breakdown-wagons, pages: 55 }
    - { text: Reservlok, section: reserve-locos, pages: 55 }
    - { text: Signalbeskrivningar för vissa anläggningar. }
    - { text: Gullspång, section: signals-gullspang, pages: 48, indent: 2 }
    - { text: Kariskoga och Kilsta, section: signals-karlskoga, pages: 45-47, indent: 2 }
    - { text: Löksta, section: signals-loksta, pages: 47, indent: 2 }
    - { text: Pershyttan, section: signals-pershyttan, pages: 53, indent: 2 }
    - { text: Vikersvik, section: signals-vikersvik, pages: 48-53, indent: 2 }
    - { text: Stationernas passningstider samt postexpeditionstider, section: station-hours, pages: 60 b }
    - { text: Säkerhetsföreskrifter för kruttåg, section: explosives, pages: 58-59 }
    - { text: Telefon- och radioanläggningar, section: telephone-and-radio, pages: 57 }
    - { text: Tidssignal, section: time-signal, pages: 55 }
    - { text: Tjuvbromsning, section: dragging-brakes, pages: 60 b }
    - { text: Trafikutbyte vid obemannad driftplats, section: unstaffed-traffic, pages: 66 }
    - { text: Transportplan för godsvagnar, section: goods-wagons, pages: 69 }
    - { text: Transportplan för stycke gods, section: part-loads, pages: 67-68 }
    - { text: Tågledning soh, section: train-control, pages: 60 b }
    - { text: Undantag från säo samt särbestämmelser för vissa bandelar eller driftplatser m. m., section: special-rules, pages: 63-65 }
    - { text: Vagnsyning, section: wagon-inspection, pages: 55 }
    - { text: Vagnsättens omlopp och sammansättning, section: carriage-workings, pages: 66 }
    - { text: Vagnvikten för olika fordon, section: vehicle-weights, pages: 14 }
    - { text: Vagnviktstabell för lokomotiv, section: wagon-weights, pages: 13 }
    - { text: Varmgångsinspektion. Se Säkerhetsföreskrifter för kruttåg, section: explosives, pages: 58-59 }
    - { text: "Vägvakter som enl säo § 34:3 skall underrättas", section: crossing-keepers, pages: 61 }
    - { text: "Vägvaktens dagliga regelbundna underrättande enl säo § 34:4", section: crossing-keepers-daily, pages: 62 }
    - { text: Väntetabell, section: waiting-times, pages: 70 }
    - { text: "Växlingsrörelser med rälsbussfordon:" }
    - { text: vid Pershyttan och Käppsta, section: shunting, pages: 60, indent: 2 }
    - { text: vid Bofors bruk och Valåsen, section: shunting-bofors, pages: 60 a, indent: 2 }
sections:
  - { id: cover, template: cover }
  - { id: contents, title: Innehållsförteckning, template: contents, pages: 3-4 }
  - { id: explanations, title: Förklaringar till tjänstetidtabellerna, pages: 5-7 }
  - { id: graphic-timetable, title: Förklaringar till grafiska tidtabellen, pages: 8-9 }
  - { id: speeds, title: Hastighetsuppgifter, pages: 10-11 }
  - { id: gradients, title: Lutnings- och stigningsförhållanden, pages: 12 }
  - { id: wagon-weights, title: Vagnviktstabell för lokomotiv, pages: 13 }
  - { id: vehicle-weights, title: Vagnvikten för olika fordon, pages: 14 }
  - { id: brake-tests, title: Bromsprov, pages: 14 }
  - { id: brake-values, title: Bromsvikt för olika fordon, pages: 15 }
  - { id: brake-explanations, title: Bromsberäkningar för tåg, pages: 16 }
  - { id: brake-ratios, title: Bromstalstabell, pages: 17 }
  - { id: brake-examples, title: Bromsberäkningstabellens användning, pages: 18-19 }
  - { id: brake-grid, title: Bromsberäkningstabell, pages: 20-23 }
  - { id: line-ervalla-otterbacken, title: Linjebeskrivning Ervalla—Otterbäcken, pages: 24-30 }
  - { id: line-otterbacken-ervalla, title: Linjebeskrivning Otterbäcken—Ervalla, pages: 31-37 }
  - { id: line-gyttorp-bredsjo, title: Linjebeskrivning Gyttorp—Bredsjö, pages: 38-40 }
  - { id: line-bredsjo-gyttorp, title: Linjebeskrivning Bredsjö—Gyttorp, pages: 41-43 }
  - { id: line-bofors-valasen, title: Linjebeskrivning Bofors—Valåsen—Skjutfältet, pages: 44 }
  - { id: signals-karlskoga, title: Signalbeskrivning Karlskoga och Kilsta, pages: 45-47 }
  - { id: signals-loksta, title: Signalbeskrivning Löksta, pages: 47 }
  - { id: signals-gullspang, title: Signalbeskrivning Gullspång, pages: 48 }
  - { id: signals-vikersvik, title: Signalbeskrivning Vikersvik, pages: 48-53 }
  - { id: signals-pershyttan, title: Signalbeskrivning Pershyttan, pages: 53 }
  - { id: unattended-stations, title: Obevakade driftplatser, pages: 54-55 }
  - { id: order-stations, title: Ordergivningsstationer, pages: 55 }
  - { id: wagon-inspection, title: Vagnsyning, pages: 55 }
  - { id: reserve-locos, title: Reservlok, pages: 55 }
  - { id: breakdown-wagons, title: Redskapsvagn, pages: 55 }
  - { id: time-signal, title: Tidssignal, pages: 55 }
  - { id: trains-without-guards, title: Enbemannat lok i godståg, pages: 56-57 }
  - { id: telephone-and-radio, title: Telefon och radio, pages: 57 }
  - { id: explosives, title: Säkerhetsföreskrifter för kruttåg, pages: 58-59 }
  - { id: shunting, title: Växlingsrörelser, pages: 60 }
  - { id: shunting-bofors, title: Växling vid Bofors bruk och Valåsen, pages: 60 a }
  - { id: train-control, title: Tågledningen s. o. h., pages: 60 b }
  - { id: dragging-brakes, title: Tjuvbromsning, pages: 60 b }
  - { id: children, title: Barns lek på NBJ område, pages: 60 b }
  - { id: station-hours, title: Stationernas passningstider, pages: 60 b }
  - { id: crossing-keepers, title: Vägvakter som skall underrättas, pages: 61 }
  - { id: crossing-keepers-daily, title: Vägvakternas dagliga underrättande, pages: 62 }
  - { id: special-rules, title: Undantag från säkerhetsordningen, pages: 63-65 }
  - { id: unstaffed-traffic, title: Trafikutbyte vid obemannad driftplats, pages: 66 }
  - { id: railbuses, title: Rälsbussar, pages: 66 }
  - { id: carriage-workings, title: Vagnsättens omlopp och sammansättning, pages: 66 }
  - { id: part-loads, title: Transportplan för styckegods, pages: 67-68 }
  - { id: goods-wagons, title: Transportplan för godsvagnar, pages: 69 }
  - { id: mail, title: Postbefordring med tåg, pages: 70 }
  - { id: waiting-times, title: Väntetabell, pages: 70 }
  - { id: air-brake-crews, title: "Tryckluftbroms 1937, lokpersonal", pages: Bilaga 1-Bilaga 6, folio: false }
  - { id: air-brake-staff, title: "Tryckluftbroms 1937, övrig personal", pages: Bilaga 6-Bilaga 12, folio: false }
  - { id: air-brake-plate-1, title: Plansch I, pages: Bilaga 13-Bilaga 15, folio: false }
  - { id: air-brake-plate-2, title: Plansch II, pages: Bilaga 16-Bilaga 17, folio: false }
  - { id: air-brake-plate-3, title: Plansch III, pages: Bilaga 18, folio: false }
colophon:
  about:
    - Bokens allmänna del, s. 1–70, och en bilaga om tryckluftbroms från 1937, efter en maskinläst avskrift. Rättelserna är gjorda av en språkmodell, utan tillgång till bilder av boken.
  lost:
    - De flesta signalbilderna i linjebeskrivningen, två på s. 6 och det som skiljer bild c) från d).
    - Kolumnen för P-broms i läget LAST på s. 15.
    - Fetstilen på s. 62, som visade till vilken sträcka en gränsplats hör.
    - Bilagans sidnummer, alla dess bilder och rubrikerna till plansch I och III; fotnotsnumren på plansch I stämmer inte.
  inferred:
    - Innehållsförteckningens plats på s. 3–4 är antagen, liksom bilagans sidor och sidbytena inom s. 5–11, 18–19, 45–53, 58–59 och 63–65.
    - Signalbilderna på s. 6 är ritade efter bokens förklaring, de vid Karlskoga och Vikersvik efter signalbeskrivningarna och T-semaforerna efter § 8:2 på s. 63. Vardagstecknet är tolkat som korslagda hammare.
    - I linjebeskrivningen är kilometertal och text hopparade i ordningsföljd och prövade mot den andra riktningen. Avståndet 2,5 på s. 34 är flyttat till Bofors. Kolumnnumren på s. 39 och 43, i avskriften 7 2 3 och 1 1 2, är satta som 1 2 3. Fet och kursiv stil följer platsens slag.
    - Pilarna på s. 12 är placerade efter nedsättningarna på s. 11. På s. 15 är kolumnernas ordning och radnamnen inom hakparentes tagna ur SJ:s tabell från 1940, och två rader för 3- och 2-axliga godsvagnar är sammanförda och deras text om skruvbroms ordnad.
    - På s. 54 och 68 är sammanslagna rader uppdelade, på s. 66 är omlopp II ordnat, och på s. 67–68 är mål som stod bland bestämmelserna flyttade till sin kolumn.
    - På s. 60 b går tider som avskriften inte fördelar över båda kolumnerna. På s. 69 står anmärkningarna där avskriften har dem, men flera tycks höra till ett tåg längre ned. På s. 70 är två lösa upprepningstecken vid tåg 71 strukna.
