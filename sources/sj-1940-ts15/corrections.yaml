# Model-labelled, from the transcriptions alone: no scan was at hand.
corrections:
  # The book's own errors.
  - kind: misprint
    table: brake-grid
    row: 18
    column: 195
    from: 1090
    to: 1080
    confidence: sure
    why: "195 × 100 : 18 = 1083,3. Samma fel 1931, 1940 och 1962."
  - kind: misprint
    table: brake-grid
    row: 22
    column: 170
    from: 770
    to: 775
    confidence: sure
    why: "170 × 100 : 22 = 772,7. Samma fel 1931, 1940 och 1962."
  - kind: misprint
    table: brake-grid
    row: 23
    column: 180
    from: 780
    to: 785
    confidence: sure
    why: "180 × 100 : 23 = 782,6. Samma fel 1931, 1940 och 1962."
  - kind: misprint
    table: brake-grid
    row: 34
    column: 215
    from: 635
    to: 630
    confidence: sure
    why: "215 × 100 : 34 = 632,4. Samma fel 1931, 1940 och 1962."
  - kind: misprint
    table: brake-grid
    row: 39
    column: 120
    from: 305
    to: 310
    confidence: sure
    why: "120 × 100 : 39 = 307,7. Samma fel 1931, 1940 och 1962."
  - kind: misprint
    table: speed-restrictions
    row: Vl—Ab / 332+238
    column: length
    from: 199
    to: 299
    confidence: likely
    why: Kilometertalen ger 299 m.
  - { kind: misprint, line: 602, from: lägre bromstalet, to: lägre talet, confidence: likely, why: "105 är en bromskraft, inte ett bromstal." }

  # Misread names and signatures.
  - kind: misreading
    table: signatures
    row: Ashammar
    column: place
    from: Ashammar
    to: Åshammar
    confidence: sure
    why: The ring is lost; lines 855 and 1003 have it.
    also:
      - { table: gradients, row: Järbo / Ashammar, column: to }
      - { table: gradients, row: Ashammar / Storvik, column: from }
      - { table: station-speeds, row: Ljusdal—Krylbo / Ashammar, column: place }
      - { table: tracks-and-signals, row: Ljusdal—Krylbo / Ashammar / 3 / 4, column: place }
      - { table: unattended-stations, row: Ashammar, column: place }
  - kind: misreading
    table: signatures
    row: Ashammar
    column: signature
    from: Ah
    to: Åh
    confidence: likely
    why: "The signature of Åshammar, whose ring is lost on the same line."
    also:
      - { table: whistle-boards, row: Sv—Ah / 222+056 / 222+596, column: stretch }
      - { table: whistle-boards, row: Ah—Jb / 226+311 / 226+851, column: stretch }
      - { table: whistle-boards, row: Ah—Jb / 229+680 / 230+000, column: stretch }
      - { table: whistle-boards, row: Ah—Jb / 232+046 / 232+546, column: stretch }
      - { table: whistle-boards, row: Ah—Jb / 232+522 / 232+022, column: stretch }
  - kind: misreading
    table: signatures
    row: Åsmundshyttan
    column: signature
    from: Ash
    to: Åsh
    confidence: likely
    why: "The name begins with Å, which often loses its ring."
  - { kind: misreading, table: signatures, row: Skåstra, column: signature, from: Skä, to: Skå, confidence: sure, why: Skå on lines 236 and 237. }
  - kind: misreading
    table: station-speeds
    row: Ljusdal—Krylbo / Skästra / tåg med udda n:r
    column: place
    from: Skästra
    to: Skåstra
    confidence: sure
    why: "Skåstra on lines 180, 729 and 1003."
    also:
      - { table: station-speeds, row: Ljusdal—Krylbo / Skästra / tåg med jämna n:r, column: place }
      - { table: tracks-and-signals, row: Ljusdal—Krylbo / Skästra / 1 / 2, column: place }
      - { table: unattended-stations, row: Skästra, column: place }
  - kind: misreading
    table: unattended-stations
    row: Fredrikfors
    column: place
    from: Fredrikfors
    to: Fredriksfors
    confidence: sure
    why: With s everywhere else in the book.
  - kind: misreading
    table: speed-restrictions
    row: Ls—Skå / 374+580
    column: reason
    from: Edånge
    to: Edänge
    confidence: likely
    why: "The halt there is Edänge, signature Eä."
  - kind: misreading
    table: crossings
    row: Ljusdal—Krylbo / 318+598
    column: name
    from: Björktjärä
    to: Björktjära
    confidence: likely
    why: The same ending as Lilltjära on line 748.
    also:
      - { table: crossings, row: Ljusdal—Krylbo / 318+332, column: name }
  - { kind: misreading, line: 659, from: Sibö, to: Sibo, confidence: sure, why: Sibo on lines 280 and 747. }

  # Misread headings and table entries.
  - { kind: misreading, file: book.yaml, from: Tidtabelsboken, to: Tidtabellsboken, confidence: sure, why: An l is dropped; the 1931 cover has both. }
  - { kind: misreading, file: book.yaml, from: INNEHALL, to: INNEHÅLL, confidence: sure, why: The ring is lost. }
  - kind: misreading
    file: book.yaml
    from: tågspår signalbilder
    to: "tågspår, signalbilder"
    confidence: likely
    why: The heading on line 623 has the comma.
  - kind: misreading
    file: sections/brake-ratios.md
    from: BROMSTABELLERNÄ
    to: BROMSTABELLERNA
    confidence: sure
    why: Stray dots; the contents list has none.
  - kind: misreading
    file: sections/wagon-inspection.md
    from: Vagnavsugning
    to: Vagnavsyning
    confidence: sure
    why: "The contents list has vagnsavsyning, and line 783 has synas."
    also:
      - { line: 767, from: avsugning, to: avsyning }
      - { line: 773, from: avsugning, to: avsyning }
      - { line: 775, from: avsugning, to: avsyning }
      - { line: 779, from: avsugning, to: avsyning }
      - { line: 783, from: avsugning, to: avsyning }
  - kind: misreading
    file: sections/train-documents.md
    from: inelligande
    to: inneliggande
    confidence: sure
    why: Not a word; the papers lie inside the envelope.
  - { kind: misreading, file: sections/unattended-stations.md, from: öfver, to: över, confidence: likely, why: The book has över everywhere else. }
  - kind: misreading
    table: abbreviations
    row: †
    column: meaning
    from: hejldagar
    to: helgdagar
    confidence: sure
    why: Not a word; the 1962 entry has helgdagar.
  - kind: misreading
    table: speed-restrictions
    row: Ob—Msn
    column: reason
    from: Gåller
    to: Gäller
    confidence: sure
    why: Not a word; the dots were read as a ring.
  - kind: misreading
    table: brake-values
    row: overksamt lok
    column: vehicle
    from: Översamt
    to: Overksamt
    confidence: sure
    why: Overksamt on line 393.
  - kind: misreading
    line: 572
    from: Malmstågs
    to: Malmtågs
    confidence: likely
    why: The 1931 table has malmtåg.
    also:
      - { file: tables/brake-values.yaml, from: malmstågs, to: malmtågs, times: 2 }

  # Misread running text.
  - { kind: misreading, line: 74, from: Andras, to: Ändras, confidence: sure, why: The dots are lost; the 1931 sentence has them. }
  - kind: misreading
    line: 76
    from: chefhavaren
    to: befälhavaren
    times: 2
    confidence: sure
    why: Not a word; tågbefälhavaren in the 1931 sentence and on line 1013.
  - { kind: misreading, line: 76, from: anbefald, to: anbefalld, confidence: likely, why: "The participle of anbefalla has a double l, as in the 1962 book." }
  - { kind: misreading, line: 80, from: »Ax», to: »Axl», confidence: likely, why: Line 991 quotes the same word as Axl. }
  - { kind: misreading, line: 84, from: loket kunna, to: loken kunna, confidence: likely, why: The verb is plural; the 1931 sentence has lokomotiven. }
  - { kind: misreading, line: 88, from: overksammas, to: overksamma, confidence: sure, why: A stray s; the 1931 sentence has none. }
  - { kind: misreading, line: 90, from: "overksam,", to: "overksamt,", confidence: likely, why: "It agrees with lok, as on line 393." }
  - { kind: misreading, line: 92, from: postransport, to: posttransport, confidence: sure, why: Spelled so on line 100. }
  - { kind: misreading, line: 105, from: vagnlast, to: vagnslast, confidence: likely, why: The 1931 sentence has the s. }
  - kind: misreading
    line: 109
    from: behöfligt
    to: behövligt
    confidence: likely
    why: "The book spells this sound with v, as was the rule from 1906."
  - { kind: misreading, line: 117, from: uppsfällda, to: uppställda, confidence: sure, why: Not a word; uppställda on line 710. }
  - { kind: misreading, line: 149, from: obebakad, to: obevakad, confidence: sure, why: Not a word; obevakad in the 1931 sentence. }
  - { kind: misreading, line: 151, from: anmälningstation, to: anmälningsstation, confidence: sure, why: An s is dropped; the 1931 sentence has both. }
  - kind: misreading
    line: 169
    from: São
    to: Säo
    confidence: sure
    why: Säo is short for säkerhetsordningen.
    also:
      - { line: 171 }
      - { line: 172 }
      - { line: 214, from: S5o, to: Säo }
      - { line: 991, from: Sào, to: Säo }
      - { line: 997, from: Sào, to: Säo }
      - { line: 1001, from: Sào, to: Säo }
  - { kind: misreading, line: 341, from: uppsätts, to: uppsättas, confidence: likely, why: "Plural, like gälla after it; the 1931 note has uppsättas." }
  - kind: misreading
    line: 359
    from: "{1}{2}"
    to: "{4}{5}"
    confidence: sure
    why: Both 1919 books and 1931 have four fifths; a half would make two engines no stronger than one.
  - { kind: misreading, line: 387, from: A linjen, to: Å linjen, confidence: sure, why: The preposition å has lost its ring. }
  - kind: misreading
    line: 540
    from: iakttagas
    to: iakttages
    confidence: likely
    why: "Singular, with a clause for its subject; line 78 has the form."
  - { kind: misreading, line: 592, from: B07, to: Bo7, confidence: likely, why: "The carriage class is Bo, as in the 1919 Stockholm book." }
  - kind: misreading
    line: 594
    from: uppsöks
    to: uppsökes
    confidence: likely
    why: The 1931 sentences have uppsökes.
    also:
      - { line: 598 }
      - { line: 604 }
  - { kind: misreading, line: 659, from: Ann., to: Anm., confidence: sure, why: "Anm. on lines 689, 691 and 710." }
  - kind: misreading
    line: 659
    from: Storvik elektriskt förbundna
    to: Storvik elektriskt förbunden
    confidence: likely
    why: One signal; line 689 has the singular.
  - { kind: misreading, line: 714, from: uppehålls, to: uppehålles, confidence: likely, why: The book has uppehålles on lines 167 and 168. }
  - { kind: misreading, line: 914, from: nummerade, to: numrerade, confidence: likely, why: Not a word. }
  - kind: misreading
    line: 991
    from: hänföres sig
    to: hänför sig
    confidence: likely
    why: A passive cannot be reflexive; the 1962 book has hänför sig.
  - kind: misreading
    line: 997
    from: tågklararen
    to: tågklareraren
    times: 2
    confidence: sure
    why: A syllable is dropped; the same line has klarerandet.
  - { kind: misreading, line: 997, from: 6053 8313, to: "6053, 8313", confidence: sure, why: Two train numbers in a list with commas. }

left:
  - rule: brake-example
    table: brake-examples
    row: bromstal
    column: ratio
    found: 54
    expected: 53
    why: "The figure is as its author meant it. By the formula a row 54 would also hold 215 under 115, which makes the two rows that the text speaks of, and the next paragraph reads 54 off table A. The example was written for a fuller table than this book prints."
  - rule: brake-example
    table: brake-examples
    row: "hastighet vid 12,5:1000"
    column: speed
    found: 80
    why: The same example cites a gradient beyond the last row of this book's table A. The 1962 book has such a row.
  - rule: ratio-row
    values: [47, 48, 50, 52, 54, 55, 57]
    why: "Table C says that it holds only the ratios in use on this traffic section, and no gap shows in its rows."
  - rule: footnote
    file: sections/whistle-boards.md
    found: 2)
    why: No board on page 10 is rectangular. Page 11 is lost.
  - rule: suspect-word
    values: [sådant]
    why: "Here it stands for tal, which is neuter; in the other books it stands for siffra."
  - rule: reading
    table: speed-restrictions
    row: Nv—Fsa / 429+428
    column: reason
    why: "Forsåån looks misread, but the name stands only here, and Forsaån and Forsån are both one letter away."
  - rule: km-reference
    file: sections/speeds.md
    found: "317,860"
    why: "The crossing at 317,860 is in no table at hand. It stood on the lost page 11."
  - rule: reading
    line: 657
    why: "Nothing on page 22 carries the mark **, and nothing on page 23 that of line 685. They stood by the lost exit signals."
  - rule: reading
    table: station-speeds
    row: Ljusdal—Krylbo / Kilafors / tåg med jämna n:r
    column: entry
    why: "Kilafors is split by direction, yet all four figures are 90. Nothing tells which of them, if any, is wrong."
  - rule: reading
    table: crossings
    row: Ljusdal—Krylbo / 359+610
    column: season
    why: "The season ends on 30/8, a day short of the month. 31/8 and 30/9 are both possible."
  - rule: reading
    table: gradients
    row: Ljusdal / Skåstra
    column: fall-out
    why: "The transcription has 30 figures for 29 stretches. One of seven tens in a row is taken as the repeat, as on the Hudiksvall line, where the wagon weights bear it out. Were it the first figure instead, the stretches down to Lottefors would each take the next one's."
