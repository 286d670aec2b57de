# Model-labelled, from the transcription alone: no scan was at hand.
corrections:
  - kind: misreading
    table: line-description
    row: Ervalla—Otterbäcken / 19+528
    column: text
    from: Väggkorsning
    to: Vägkorsning
    confidence: sure
    why: The g is doubled; the same crossings have one g on other pages.
    also:
      - { table: line-description, row: Ervalla—Otterbäcken / 20+273, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 27+820, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 30+896, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 33+106, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 37+097, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 38+281, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 39+724, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 45+200, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 47+094, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 47+210, column: text, from: Väggkorsningsförsignal, to: Vägkorsningsförsignal }
      - { table: line-description, row: Ervalla—Otterbäcken / 47+518, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 48+817, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 50+600, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 54+260, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 57+155, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 57+285, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 57+495, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 58+765, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 59+400, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 59+757, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 59+948, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 60+640, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 61+352, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 61+463, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 61+560, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 61+879, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 62+460, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 62+703, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 63+714, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 67+354, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 73+000, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 74+360, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 74+750, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 76+078, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 83+646, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 93+607, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 94+157, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 100+632, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 104+878, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 109+683, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 112+350, column: text, from: väggkorsning, to: vägkorsning }
      - { table: line-description, row: Ervalla—Otterbäcken / 112+698, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 112+982, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 113+350, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 113+755, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 117+973, column: text, from: väggkorsning, to: vägkorsning }
      - { table: line-description, row: Ervalla—Otterbäcken / 118+023, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 59+757, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 59+400, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 58+765, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 57+495, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 57+285, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 57+155, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 54+980, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 54+230, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 50+600, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 48+817, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 47+518, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 45+200, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 38+281, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 37+097, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 33+106, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 30+896, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 27+820, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 19+528, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 14+027, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 8+370, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 6+400, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 3+684, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 2+782, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 1+133, column: text }
      - { table: line-description, row: Gyttorp—Bredsjö / 23+597, column: text }
      - { table: line-description, row: Gyttorp—Bredsjö / 23+920, column: text }
      - { table: line-description, row: Gyttorp—Bredsjö / 24+580, column: text }
      - { table: line-description, row: Gyttorp—Bredsjö / 28+964, column: text }
      - { table: line-description, row: Gyttorp—Bredsjö / 29+979, column: text }
      - { table: line-description, row: Gyttorp—Bredsjö / 30+369, column: text }
      - { table: line-description, row: Gyttorp—Bredsjö / 31+256, column: text }
      - { table: line-description, row: Gyttorp—Bredsjö / 35+860, column: text }
      - { table: line-description, row: Gyttorp—Bredsjö / 38+223, column: text }
      - { table: line-description, row: Gyttorp—Bredsjö / 44+442, column: text }
      - { table: line-description, row: Gyttorp—Bredsjö / 44+900, column: text }
      - { table: line-description, row: Gyttorp—Bredsjö / 46+280, column: text }
      - { table: line-description, row: Bredsjö—Gyttorp / 70+729, column: text }
      - { table: line-description, row: Bredsjö—Gyttorp / 65+645, column: text }
      - { table: line-description, row: Bredsjö—Gyttorp / 63+848, column: text }
      - { table: line-description, row: Bredsjö—Gyttorp / 62+203, column: text }
      - { table: line-description, row: Bredsjö—Gyttorp / 56+389, column: text }
      - { table: line-description, row: Bredsjö—Gyttorp / 30+369, column: text }
      - { table: line-description, row: Bredsjö—Gyttorp / 29+979, column: text }
      - { table: line-description, row: Bredsjö—Gyttorp / 28+964, column: text }
      - { table: line-description, row: Bredsjö—Gyttorp / 26+195, column: text }
      - { table: line-description, row: Bredsjö—Gyttorp / 23+920, column: text }
      - { table: line-description, row: Bredsjö—Gyttorp / 23+597, column: text }
      - { table: line-description, row: Bofors—Valåsen—Skjutfältet / 0+250, column: text }
      - { table: line-description, row: Bofors—Valåsen—Skjutfältet / 0+576, column: text }
      - { table: line-description, row: Bofors—Valåsen—Skjutfältet / 0+625, column: text }
      - { table: line-description, row: Bofors—Valåsen—Skjutfältet / Degerforsvägen, column: text }
      - { table: line-description, row: Bofors—Valåsen—Skjutfältet / Örebrovägen, column: text }
  - kind: misreading
    table: line-description
    row: Otterbäcken—Ervalla / 73+000
    column: text
    from: Vägforsning
    to: Vägkorsning
    confidence: sure
    why: The k is read as f; the other direction has the same crossings.
    also:
      - { table: line-description, row: Otterbäcken—Ervalla / 67+354, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 63+714, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 62+703, column: text, from: Vägforsn, to: Vägkorsn }
      - { table: line-description, row: Otterbäcken—Ervalla / 62+460, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 61+879, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 61+560, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 61+463, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 61+352, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 60+640, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 59+948, column: text }
  - kind: misreading
    table: line-description
    row: Bredsjö—Gyttorp / 46+280
    column: text
    from: Väggorsning
    to: Vägkorsning
    confidence: sure
    why: The k is read as g; the other direction has the same crossings.
    also:
      - { table: line-description, row: Bredsjö—Gyttorp / 44+900, column: text }
      - { table: line-description, row: Bredsjö—Gyttorp / 44+442, column: text }
      - { table: line-description, row: Bredsjö—Gyttorp / 31+256, column: text }
  - kind: misreading
    table: line-description
    row: Ervalla—Otterbäcken / 33+106
    column: text
    from: väggvakt
    to: vägvakt
    confidence: sure
    why: So spelled elsewhere in the book.
    also:
      - { table: line-description, row: Ervalla—Otterbäcken / 38+281, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 45+200, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 47+518, column: text }
  - kind: misreading
    line: 173
    from: tågklararen
    to: tågklareraren
    confidence: sure
    why: A syllable is dropped; the same phrase has it elsewhere.
    also:
      - { line: 1228 }
      - { table: line-description, row: Ervalla—Otterbäcken / 93+607, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 94+157, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 113+350, column: text }
      - { table: line-description, row: Ervalla—Otterbäcken / 113+755, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 113+755, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 113+350, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 112+982, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 59+400, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 58+765, column: text }
      - { table: line-description, row: Gyttorp—Bredsjö / 28+964, column: text }
      - { table: line-description, row: Bredsjö—Gyttorp / 56+389, column: text }
  - kind: misreading
    line: 386
    from: tågklarare
    to: tågklarerare
    confidence: sure
    why: A syllable is dropped.
    also:
      - { line: 1252 }
  - { kind: misreading, line: 1248, from: Tågklarare, to: Tågklarerare, confidence: sure, why: A syllable is dropped. }
  - { kind: misreading, line: 963, from: tågklareren, to: tågklareraren, confidence: sure, why: A syllable is dropped. }
  - { kind: misreading, file: tables/unattended-stations.yaml, from: Tågklararenyckel, to: Tågklarerarenyckel, confidence: likely, why: A syllable is dropped. }
  - { kind: misreading, file: tables/unattended-stations.yaml, from: tågbefälhavarens reläset, to: tågbefälhavarelåset, confidence: likely, why: "The key opens a lock on the semaphore, as at Pershyttan." }
  - kind: misreading
    line: 77
    from: såo
    to: säo
    confidence: sure
    why: Short for säkerhetsordningen.
    also:
      - { line: 79 }
      - { line: 1131 }
      - { line: 1171 }
      - { line: 1175 }
      - { line: 1191 }
      - { line: 1256 }
  - kind: misreading
    line: 1457
    from: Sáo
    to: Säo
    confidence: sure
    why: Short for säkerhetsordningen.
    also:
      - { line: 1458 }
  - kind: misreading
    table: line-description
    row: Bofors—Valåsen—Skjutfältet / Degerforsvägen
    column: text
    from: Sjö
    to: Säo
    confidence: sure
    why: It cites a paragraph of säkerhetsordningen.
    also:
      - { table: line-description, row: Bofors—Valåsen—Skjutfältet / Örebrovägen, column: text }
  - { kind: misreading, line: 1467, from: Säök, to: Säok, confidence: sure, why: So spelled elsewhere in the book. }
  - kind: misreading
    line: 110
    from: obebakad
    to: obevakad
    confidence: sure
    why: The v is read as b.
    also:
      - { line: 115, times: 2 }
      - { line: 136 }
      - { line: 1460, from: obebakade, to: obevakade }
      - { line: 1478, from: obebakade, to: obevakade }
      - { line: 1479, from: obebakade, to: obevakade }
  - kind: misreading
    line: 1007
    from: obehövad
    to: obevakad
    confidence: sure
    why: "The sense is unattended, as in the route a¹/b¹o and on page 66."
    also:
      - { line: 1587 }
  - kind: misreading
    line: 1763
    from: fränkopplats
    to: frånkopplats
    confidence: sure
    why: The ring or dots are misread; so spelled elsewhere in the book.
    also:
      - { line: 1882 }
      - { table: line-description, row: Ervalla—Otterbäcken / 8+370, column: text, from: fränkopplas, to: frånkopplas }
      - { table: line-description, row: Ervalla—Otterbäcken / 30+896, column: text, from: fränkopplas, to: frånkopplas }
      - { table: line-description, row: Otterbäcken—Ervalla / 30+896, column: text, from: fränkopplas, to: frånkopplas }
      - { table: line-description, row: Otterbäcken—Ervalla / 8+370, column: text, from: fränkopplas, to: frånkopplas }
  - { kind: misreading, line: 1473, from: fränsett, to: frånsett, confidence: sure, why: Not a word. }
  - kind: misreading
    line: 971
    from: Gytterp
    to: Gyttorp
    times: 2
    confidence: sure
    why: So spelled elsewhere in the book.
    also:
      - { line: 1314 }
      - { line: 1318, from: Gytterps, to: Gyttorps }
      - { line: 1626 }
  - kind: misreading
    table: gradients
    row: Årås / Gulspång
    column: to
    from: Gulspång
    to: Gullspång
    confidence: sure
    why: So spelled elsewhere in the book.
    also:
      - { table: gradients, row: Gulspång / Otterbäcken, column: from }
  - { kind: misreading, file: book.yaml, from: Kariskoga, to: Karlskoga, confidence: sure, why: So spelled elsewhere in the book. }
  - { kind: misreading, table: unattended-stations, row: Hjulsjö, column: keys, from: Predsjö, to: Bredsjö, confidence: sure, why: So spelled elsewhere in the book. }
  - kind: misreading
    table: line-description
    row: Ervalla—Otterbäcken / 109+215
    column: place
    from: Arås
    to: Årås
    confidence: sure
    why: The ring or dots are misread; so spelled elsewhere in the book.
    also:
      - { table: line-description, row: Otterbäcken—Ervalla / 109+683, column: text }
      - { table: line-description, row: Otterbäcken—Ervalla / 109+215, column: place }
  - kind: misreading
    table: line-description
    row: Ervalla—Otterbäcken / 109+215
    column: signature
    from: Ar
    to: År
    confidence: sure
    why: The speed restrictions have År.
    also:
      - { table: line-description, row: Otterbäcken—Ervalla / 109+215, column: signature }
  - kind: misreading
    table: line-description
    row: Gyttorp—Bredsjö / 26+082
    column: place
    from: Asboberg
    to: Åsboberg
    confidence: sure
    why: The ring or dots are misread; so spelled elsewhere in the book.
    also:
      - { table: line-description, row: Bredsjö—Gyttorp / 26+195, column: text }
      - { table: line-description, row: Bredsjö—Gyttorp / 26+082, column: place }
  - kind: misreading
    table: line-description
    row: Gyttorp—Bredsjö / 26+082
    column: signature
    from: As
    to: Ås
    confidence: sure
    why: The ring or dots are misread; so spelled elsewhere in the book.
    also:
      - { table: line-description, row: Bredsjö—Gyttorp / 26+082, column: signature }
      - { table: line-description, row: Bredsjö—Gyttorp / 24+574, column: place }
  - kind: misreading
    table: line-description
    row: Ervalla—Otterbäcken / 117+973
    column: text
    from: Asenvägen
    to: Åsenvägen
    confidence: sure
    why: So in the other direction.
    also:
      - { table: line-description, row: Ervalla—Otterbäcken / 118+023, column: text }
  - { kind: misreading, table: line-description, row: Gyttorp—Bredsjö / 44+996, column: signature, from: JÅ, to: Jå, confidence: sure, why: So in the other direction. }
  - { kind: misreading, table: line-description, row: Otterbäcken—Ervalla / 86+492, column: signature, from: N τ, to: Ns, confidence: sure, why: So in the other direction. }
  - { kind: misreading, table: line-description, row: Ervalla—Otterbäcken / 61+352, column: text, from: Näsivägen, to: Näsvägen, confidence: sure, why: So in the other direction and on page 45. }
  - { kind: misreading, table: line-description, row: Otterbäcken—Ervalla / 74+750, column: text, from: Krysmärken, to: Kryssmärken, confidence: sure, why: So spelled elsewhere in the book. }
  - kind: misreading
    table: line-description
    row: Gyttorp—Bredsjö / 23+597
    column: text
    from: gårde
    to: gärde
    confidence: sure
    why: So on page 61.
    also:
      - { table: line-description, row: Bredsjö—Gyttorp / 23+597, column: text }
  - { kind: misreading, table: line-description, row: Gyttorp—Bredsjö / 52+945, column: place, from: Sågleden, to: Sågheden, confidence: sure, why: "So in the other direction, and in the crossing Finshyttan—Sågheden." }
  - { kind: misreading, table: line-description, row: Ervalla—Otterbäcken / 74+750, column: text, from: Gråsholmsvägen, to: Gräsholmsvägen, confidence: likely, why: "So in the other direction, and gräs is a word while grås is not." }
  - { kind: misreading, file: tables/wagon-weights.yaml, from: Anglok, to: Ånglok, times: 3, confidence: sure, why: The ring or dots are misread; so spelled elsewhere in the book. }
  - { kind: misreading, line: 1583, from: Ange, to: Ånge, confidence: sure, why: The ring or dots are misread; so spelled elsewhere in the book. }
  - { kind: misreading, file: book.yaml, from: stycke gods, to: styckegods, confidence: sure, why: So in the heading. }
  - { kind: misreading, file: book.yaml, from: Vägvaktens, to: Vägvakternas, confidence: likely, why: So in the heading. }
  - { kind: misreading, line: 87, from: Sj, to: SJ, confidence: likely, why: So on page 14. }
  - { kind: misreading, line: 115, from: 40/km tim, to: 40 km/tim, confidence: likely, why: The stroke is misplaced. }
  - { kind: misreading, table: abbreviations, row: psø, column: sign, from: psø, to: pso, confidence: sure, why: The initials of its meaning. }
  - { kind: misreading, line: 209, from: tecknat, to: tecknet, confidence: sure, why: The noun is meant. }
  - { kind: misreading, line: 209, from: obeve, to: obev, confidence: likely, why: Short for obevakad. }
  - { kind: misreading, file: sections/wagon-weights.md, from: Vagnviktstabel, to: Vagnviktstabell, confidence: sure, why: So in the contents. }
  - { kind: misreading, line: 386, from: vagnviktstabel, to: vagnviktstabell, confidence: sure, why: So in the contents. }
  - kind: misreading
    line: 430
    from: skrubvbromsning
    to: skruvbromsning
    confidence: sure
    why: So spelled elsewhere in the book.
    also:
      - { file: tables/brake-values.yaml, from: Skrubvbroms, to: Skruvbroms }
  - { kind: misreading, file: tables/brake-values.yaml, from: Pbroms, to: P-broms, times: 3, confidence: likely, why: So in the 1940 book. }
  - { kind: misreading, file: tables/brake-values.yaml, from: Gbroms, to: G-broms, times: 3, confidence: likely, why: So in the 1940 book. }
  - { kind: misreading, table: brake-values, row: overksamt lok, column: vehicle, from: Översamt, to: Overksamt, confidence: sure, why: So on page 14. }
  - { kind: misreading, line: 430, from: gods-vagnar, to: godsvagnar, confidence: sure, why: A hyphen from the end of a line. }
  - { kind: misreading, line: 1481, from: ban-signaltavla, to: bansignaltavla, confidence: sure, why: A hyphen from the end of a line. }
  - { kind: misreading, line: 1826, from: värmelednings-slangar, to: värmeledningsslangar, confidence: sure, why: A hyphen from the end of a line. }
  - { kind: misreading, line: 1109, from: dubbel-lås, to: dubbellås, confidence: likely, why: A hyphen from the end of a line. }
  - { kind: misreading, line: 222, from: kilometer-pålar, to: kilometerpålar, confidence: likely, why: A hyphen from the end of a line. }
  - { kind: misreading, line: 514, from: värmed, to: varmed, confidence: sure, why: Not a word. }
  - { kind: misreading, line: 518, from: utränas, to: utrönas, confidence: sure, why: So earlier in the same point. }
  - { kind: misreading, line: 927, from: befäras, to: befaras, confidence: sure, why: Not a word. }
  - { kind: misreading, table: line-description, row: Otterbäcken—Ervalla / K infart, column: text, from: B ½, to: B 1/2, confidence: likely, why: "The signal's name is no fraction; so on page 45." }
  - { kind: misreading, line: 1011, from: SIIB, to: SIIb, confidence: sure, why: So spelled elsewhere in the book. }
  - kind: misreading
    line: 1035
    from: omvrids
    to: omvrides
    confidence: likely
    why: The other two routes have it so.
    also:
      - { line: 1074 }
  - { kind: misreading, line: 1044, from: omläggas, to: omlägges, confidence: likely, why: "The subject is singular, and route b² has it so." }
  - { kind: misreading, line: 1070, from: SpIIa, to: SIIa, confidence: sure, why: So in route a²; SpII is a derailer. }
  - { kind: misreading, line: 1113, from: centrallåsen, to: centrallåset, confidence: likely, why: The semaphore has one such lock. }
  - kind: misreading
    line: 1115
    from: kontrolllåset
    to: kontrollåset
    confidence: likely
    why: So spelled elsewhere in the book.
    also:
      - { line: 1117, times: 2 }
  - { kind: misreading, line: 1129, from: islagd, to: inlagd, confidence: sure, why: So in the line description. }
  - { kind: misreading, line: 1133, from: normaläge, to: normalläge, confidence: sure, why: So spelled elsewhere in the book. }
  - { kind: misreading, line: 1181, from: brandtelefon, to: bantelefon, confidence: likely, why: The book knows only bantelefon. }
  - { kind: misreading, line: 1195, from: anlant, to: anlänt, confidence: sure, why: The ring or dots are misread; so spelled elsewhere in the book. }
  - { kind: misreading, line: 1230, from: förbjödes, to: förbjudes, confidence: sure, why: The present tense is meant. }
  - { kind: misreading, line: 1232, from: stuvvas, to: stuvas, confidence: sure, why: Not a word. }
  - { kind: misreading, line: 1249, from: växlingsörelse, to: växlingsrörelse, confidence: sure, why: Not a word. }
  - { kind: misreading, line: 1256, from: städs, to: städse, confidence: sure, why: The word for always is meant. }
  - { kind: misreading, line: 1290, from: Förloerar, to: Förlorar, confidence: sure, why: Not a word. }
  - { kind: misreading, line: 1292, from: spårrområde, to: spårområde, confidence: sure, why: Not a word. }
  - { kind: misreading, line: 1316, from: Käppstäväxeln, to: Käppstaväxeln, confidence: sure, why: The place is Käppsta. }
  - { kind: misreading, line: 1320, from: "— — —", to: "— — ·", confidence: likely, why: The text beside it says two long and one short. }
  - { kind: misreading, line: 1368, from: tågledarejänst, to: tågledaretjänst, confidence: sure, why: A t is lost. }
  - kind: misreading
    line: 1372
    from: tjувbroms
    to: tjuvbroms
    confidence: sure
    why: Two letters are Cyrillic.
    also:
      - { file: sections/dragging-brakes.md, from: Tjувbromsning, to: Tjuvbromsning }
  - { kind: misreading, line: 1372, from: försäkat, to: förorsakat, confidence: likely, why: "Not a word; page 47 has förorsakas, though orsakat would also fit." }
  - { kind: misreading, line: 1457, from: vägkorssignaler, to: vägkorsningssignaler, confidence: likely, why: So in the paragraph before. }
  - { kind: misreading, line: 1464, from: till lämpas, to: tillämpas, confidence: sure, why: One word. }
  - { kind: misreading, line: 1481, from: läses, to: låses, confidence: sure, why: "Points are locked, not read." }
  - { kind: misreading, line: 1571, from: Varmvagnstuckegods, to: Varmvagnsstyckegods, confidence: sure, why: Not a word. }
  - { kind: misreading, line: 1571, from: tåginka, to: tågfinka, confidence: likely, why: An f is lost. }
  - { kind: misreading, line: 1585, from: fraktstuckegods, to: fraktstyckegods, confidence: sure, why: Not a word. }
  - { kind: misreading, line: 1620, from: tbh, to: tbfh, confidence: likely, why: So spelled elsewhere in the book. }
  - kind: misreading
    table: mail
    row: 6 / Hjulsjö—Nora stad
    column: days
    from: ard. t.
    to: ard. f.
    confidence: likely
    why: The notes on page 60 b have f. for före.
    also:
      - { table: mail, row: 52 / Vikersvik—Nora stad, column: days }
  - kind: misreading
    table: mail
    row: 56 / Konsterud—Håkanbol
    column: days
    from: orsd.
    to: torsd.
    confidence: sure
    why: A t is lost.
    also:
      - { table: mail, row: 56 / Håkanbol—Strömtorp, column: days }
  - { kind: misreading, line: 1678, from: överhettningssolja, to: överhettningsolja, confidence: sure, why: The s is doubled. }
  - { kind: misreading, line: 1678, from: vätånga, to: våtånga, confidence: sure, why: "Wet steam is meant, as against the superheated steam of the same sentence." }
  - { kind: misreading, line: 1812, from: loss-läge, to: lossläge, confidence: likely, why: "A hyphen from the end of a line, beside mittläge." }
  - { kind: misreading, line: 1690, from: lättroblig, to: lättrörlig, confidence: sure, why: Not a word; the piston is to move at once. }
  - { kind: misreading, line: 1696, from: i.akttagas, to: iakttagas, confidence: sure, why: So spelled elsewhere in the book. }
  - { kind: misreading, line: 1740, from: losstötter, to: losstötar, confidence: sure, why: So spelled elsewhere in the book. }
  - { kind: misreading, line: 1741, from: event-, to: even-, confidence: sure, why: The next line goes on with tuellt. }
  - kind: misreading
    line: 1766
    from: tågchefhavaren
    to: tågbefälhavaren
    confidence: sure
    why: So spelled elsewhere in the book.
    also:
      - { line: 1842 }
  - kind: misreading
    line: 1914
    from: tågchefen
    to: tågbefälhavaren
    confidence: likely
    why: "Point 25 gives him the same duty, and the OCR has chef for befäl in points 13 and 37."
    also:
      - { line: 1916 }
      - { line: 1918 }
  - { kind: misreading, line: 1774, from: högtrycksluftcy lindern, to: högtrycksluftcylindern, confidence: sure, why: One word. }
  - { kind: misreading, line: 1780, from: vissnet, to: visshet, confidence: sure, why: The word for certainty is meant. }
  - { kind: misreading, line: 1784, from: rälerne, to: rälerna, confidence: likely, why: The appendix has no other plural in -erne. }
  - kind: misreading
    line: 1826
    from: tätningsslingor
    to: tätningsringar
    confidence: likely
    why: The footnote calls it a ring.
    also:
      - { line: 1828 }
  - { kind: misreading, line: 1840, from: slaghållare, to: slanghållare, confidence: sure, why: So spelled elsewhere in the book. }
  - { kind: misreading, line: 1842, from: kopplingsnärarna, to: kopplingsnävarna, confidence: sure, why: So spelled elsewhere in the book. }
  - { kind: misreading, line: 1842, from: försväras, to: försvåras, confidence: sure, why: Not a word. }
  - { kind: misreading, line: 1874, from: verkställas, to: verkställes, confidence: likely, why: The subject is singular. }
  - { kind: misreading, line: 1874, from: tömnes, to: tömmas, confidence: likely, why: Not a word; the subject is plural. }
  - { kind: misreading, line: 1898, from: huvudledningsstrycket, to: huvudledningstrycket, confidence: sure, why: So spelled elsewhere in the book. }
  - { kind: misreading, line: 1900, from: systemet tömmas, to: systemet tömmes, confidence: likely, why: "The subject is singular, as with avstänges." }
  - { kind: misreading, line: 1922, from: verkställles, to: verkställes, confidence: sure, why: Not a word. }
  - kind: misreading
    line: 1926
    from: bromsslanger
    to: bromsslangar
    confidence: sure
    why: The plural is slangar in the same point.
    also:
      - { line: 1928, times: 2 }
  - { kind: misreading, line: 1928, from: kopplingsnåven, to: kopplingsnäven, confidence: sure, why: The ring or dots are misread; so spelled elsewhere in the book. }
  - { kind: misreading, line: 1976, from: vertikallplanet, to: vertikalplanet, confidence: sure, why: Not a word. }
  - { kind: misreading, line: 1980, from: ansäffnings, to: ansättnings, confidence: sure, why: Not a word. }
  - { kind: misreading, line: 2017, from: i låg av, to: i tåg av, confidence: sure, why: Trains belong to brake groups. }
  - { kind: misreading, line: 2112, from: inlägga läget, to: intaga läget, confidence: likely, why: The book says intaga of a position elsewhere. }
  - { kind: misprint, table: brake-grid, row: 18, column: 195, from: 1090, to: 1080, confidence: sure, why: "100 × 195 : 18 = 1083,3, som avrundas till 1080." }
  - { kind: misprint, table: brake-grid, row: 22, column: 170, from: 770, to: 775, confidence: sure, why: "100 × 170 : 22 = 772,7, som avrundas till 775." }
  - { kind: misprint, table: brake-grid, row: 23, column: 180, from: 780, to: 785, confidence: sure, why: "100 × 180 : 23 = 782,6, som avrundas till 785." }
  - { kind: misprint, table: brake-grid, row: 34, column: 215, from: 635, to: 630, confidence: sure, why: "100 × 215 : 34 = 632,4, som avrundas till 630." }
  - { kind: misprint, table: brake-grid, row: 39, column: 120, from: 305, to: 310, confidence: sure, why: "100 × 120 : 39 = 307,7, som avrundas till 310." }
  - { kind: misprint, table: brake-grid, row: 36, column: 280, from: 775, to: 780, confidence: likely, why: "100 × 280 : 36 = 777,8, som avrundas till 780." }
  - { kind: misprint, table: brake-grid, row: 37, column: 275, from: 740, to: 745, confidence: likely, why: "100 × 275 : 37 = 743,2, som avrundas till 745." }
  - { kind: misprint, table: brake-grid, row: 39, column: 280, from: 715, to: 720, confidence: likely, why: "100 × 280 : 39 = 717,9, som avrundas till 720." }
  - { kind: misprint, table: gradient-speeds, row: Bredsjö—Gyttorp / 50 / 28+010, column: length, from: 310, to: 300, confidence: sure, why: "Kilometertalen ger 300 m, som står för sth 40 och på s. 43." }
  - { kind: misprint, table: line-description, row: Ervalla—Otterbäcken / K infart, column: text, from: sid 44, to: sid 45, confidence: sure, why: Beskrivningen börjar på s. 45. }
  - { kind: misprint, file: tables/line-description.yaml, from: se sid 60., to: se sid 60 a., confidence: likely, why: Föreskrifterna står på s. 60 a. }
habits:
  - { table: brake-grid, rows: [40, 45], rounding: three-quarters, confidence: sure, why: Raderna är avrundade uppåt först från tre fjärdedels steg och inte som de övriga från ett halvt. }
left:
  - { rule: km-order, table: line-description, row: Otterbäcken—Ervalla / 55+189, column: km, found: 55+189, why: "Bäck has this post in both directions, and the whistle board at 55+300 lies a usual 320 m before its crossing. The posts agree, and only the rows are out of order." }
  - { rule: km-order, table: line-description, row: Otterbäcken—Ervalla / 25+830, column: km, found: 25+830, why: "The halt lies within the stretch 25+840—25+260 that follows it, and both agree with the other direction." }
  - { rule: km-order, table: line-description, row: Bredsjö—Gyttorp / 70+729, column: km, found: 70+729, why: "The crossing lies within the restriction from 70+900 that follows it, and both agree with the other direction." }
  - { rule: directions, table: line-description, row: Otterbäcken—Ervalla / 76+078, column: text, found: Ångbäcksvägen, expected: Angebäcks bv, why: "Each form stands once, and the book does not tell which is right, if either is." }
  - { rule: directions, table: line-description, row: Otterbäcken—Ervalla / 54+230, column: km, found: 54+230, expected: 54+260, why: Either post may be wrong. }
  - { rule: directions, table: line-description, row: Bredsjö—Gyttorp / 44+442, column: km, found: 44+442, expected: 38+223, why: "44+442 is Gammelhyttan in the other direction. One post and one text are missing here, and it cannot be told whether the book or the OCR dropped them." }
  - { rule: place-spelling, table: gradients, row: Striberg / Klacka Lerberg, column: to, found: Klacka Lerberg, why: The book also has it without a hyphen on page 64. }
  - { rule: ratio-order, table: brake-ratios, row: 0, column: 75, found: "28 > 24; 30 > 26; 31 > 27; 33 > 29; 35 > 30; 37 > 31; 39 > 33; 41 > 34; 42 > 36; 45 > 39; 48 > 42; 49 > 43", why: "The columns for 65 and 70 km/h are regular in themselves and higher than in 1940. They may hold for another brake group, which the transcription does not mark." }
  - { rule: ratio-order, table: brake-ratios, row: 14, column: 70, found: "", why: The gap is alike on three rows and is where the two series of ratios meet. }
  - { rule: ratio-order, table: brake-ratios, row: 16, column: 70, found: "", why: The gap is alike on three rows and is where the two series of ratios meet. }
  - { rule: ratio-order, table: brake-ratios, row: 17, column: 70, found: "", why: The gap is alike on three rows and is where the two series of ratios meet. }
  - rule: ratio-row
    values: [46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 63, 64, 65, 66, 67, 69, 70, 71, 72, 73, 74, 75]
    why: The grid ends at ratio 45, which covers the 50 km/h of every train that needs a brake calculation.
  - { rule: reading, table: loco-speeds, row: Bofors—Valåsen, column: "Banans sth, lok", why: "40 km/h here, but 30 over the line description on page 44. The ratio 13 on page 60 a fits 30." }
  - { rule: reading, table: gradient-speeds, row: Ervalla—Otterbäcken / 40 / 68+370, column: ratio, why: "This ratio, and those at 39+420, 33+450 and 30+900, are one higher than the brake-ratio table gives. That is on the safe side." }
  - { rule: reading, table: line-description, row: Otterbäcken—Ervalla / Srt infart, column: track-1, why: The main track at Strömtorp is 1 here and 4 in the other direction. Both may be right. }
  - { rule: reading, table: line-description, row: Otterbäcken—Ervalla / 112+982, column: text, why: "The barriers are worked from the station here and automatic in the other direction, as page 48 confirms." }
  - { rule: reading, table: crossing-keepers, row: Er—Ob / Bofors, column: odd, why: "Sandtorp is not in the line description, whose only crossing with a keeper there is Nordtorpsvägen." }
  - { rule: reading, table: transport-plans-part-loads, row: 3 / 7256, column: from, why: "H is Hallsberg in this plan and Högåsen in the line description. The plan uses SJ's signatures without a list." }
  - { rule: reading, table: explosives-vans, row: "51", column: vans, why: "The routes of ksv 1 and 2 run to and from K here, while the plan on page 67 changes train at B." }
  - { rule: reading, table: transport-plans-wagons, row: "54", column: remark, why: "The remark is about wagons from Ob, which train 56 takes and train 54 does not. The OCR has probably moved the remarks upwards, but nothing shows how far." }
  - { rule: reading, table: transport-plans-wagons, row: (64)66, column: remark, why: "Page 68 sends Ig 77 with train 68, so this remark may belong two rows further down." }
  - { rule: reading, table: transport-plans-part-loads, row: 9 / 68 (54), column: goods, why: "This train runs away from Laxå. The destination probably belongs to the next van, as it does at the van from K." }
  - { rule: reading, table: line-description, row: Otterbäcken—Ervalla / 33+116, column: class, why: "Erntorp is marked hp only in the other direction." }
  - { rule: reading, table: unbraked-weights, why: "T 2 may be T 21 cut short, or a name for both T 21 and T 22." }
  - { rule: reading, file: sections/gradients.md, why: The heading has bromskraft where the contents list has bromsvikt. }
  - { rule: reading, line: 446, why: "Point 3 is about railbuses. The rule for rounding stands on page 14 and has no number." }
  - { rule: reading, line: 883, why: Grönfeltsvägen is Grönfeltsgatan in the line description. }
  - { rule: reading, line: 1133, why: "Värmlands Säby is counted among the places that are always unattended, but the table has it so only for some trains." }
  - { rule: reading, line: 1372, why: "viö may be a misreading of another office's abbreviation, such as miö on page 68." }
  - { rule: reading, line: 1458, why: "upprättas may be a misreading of uppsättas, but it is a word and makes sense." }
  - { rule: reading, line: 1459, why: "tåg may be a misread abbreviation, since page 55 has the station give the signal." }
  - { rule: reading, line: 1460, why: "The lists of unattended places here, in § 47:8 and on page 54 differ from each other." }
  - { rule: reading, line: 1620, why: "A word or a stroke may be missing between tbfh and lokf., so it is unclear whether both are told." }
  - { rule: reading, line: 1904, why: "avhjälpes may be a misreading of avhjälpts, but it is a word and makes sense." }
  - { rule: reading, line: 2114, why: "The 1937 plate forbids the marked brake weights that page 15 prescribes. The rule changed in between." }
  - { rule: wagon-weight, table: wagon-weights, row: Otterbäcken—Ervalla / Gyttorp, column: 1 lkm, found: 800, why: "The line falls all the way, and 1200 t looks like a limit that two and three locomotors both reach." }
  - { rule: wagon-weight, table: wagon-weights, row: Ervalla—Otterbäcken / Ervalla, column: "n:r 16", found: 1000, why: "All three steam classes have the same weights here as on two other stretches, so they agree with each other." }
  - { rule: wagon-weight, table: wagon-weights, row: Bredsjö—Gyttorp / Striberg, column: T 21, found: 630, why: "Like rows have 570, but this stretch also has a higher weight for ballast trains in its footnote." }
  - { rule: footnote, file: sections/air-brake-plate-1.md, values: ["2)", "3)"], why: "The plate's marks stood beside its lost pictures, and the transcription has scrambled their numbers." }
  - rule: suspect-word
    values: [autom, godsv, vagnv, perso, bromsviktskyltar, inlasta, slutad, tryckluftbromsat, nedskruvas, oförreglade]
    why: Three abbreviations, half of a word that a page turn divides, and sound words that the dictionary lacks.
