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
    table: brake-grid
    row: 41
    column: 130
    from: 320
    to: 315
    confidence: likely
    why: "130 × 100 : 41 = 317,1. Rätt i 1940 års bok."
  - kind: misprint
    table: brake-grid
    row: 41
    column: 135
    from: 335
    to: 330
    confidence: likely
    why: "135 × 100 : 41 = 329,3. Rätt i 1940 års bok."
  - kind: misprint
    table: brake-grid
    row: 42
    column: 105
    from: 255
    to: 250
    confidence: likely
    why: "105 × 100 : 42 = 250,0. Talet hör till raden ovanför. Rätt i 1940 års bok."
  - kind: misprint
    table: brake-grid
    row: 43
    column: 105
    from: 250
    to: 245
    confidence: likely
    why: "105 × 100 : 43 = 244,2. Talet hör till raden ovanför. Rätt i 1940 års bok."
  - kind: misprint
    table: brake-grid
    row: 44
    column: 105
    from: 245
    to: 240
    confidence: likely
    why: "105 × 100 : 44 = 238,6. Talet hör till raden ovanför. Rätt i 1940 års bok."
  - kind: misprint
    table: brake-grid
    row: 46
    column: 105
    from: 240
    to: 230
    confidence: likely
    why: "105 × 100 : 46 = 228,3. Talet hör till raden ovanför. Rätt i 1940 års bok."

  # Misread names, signatures and figures.
  - kind: misreading
    table: speed-restrictions
    row: Dy—Bå / 500+655
    column: stretch
    from: Bå
    to: Bä
    confidence: likely
    why: "The signature of Bräcke, which has no å."
    also:
      - { table: speed-restrictions, row: Dy—Bå / 503+415, column: stretch }
      - { table: speed-restrictions, row: Bå—Grö / 522+910, column: stretch }
  - kind: misreading
    table: speed-restrictions
    row: Suv—Sue
    column: stretch
    from: Sue
    to: Suc
    confidence: likely
    why: "It stands for Sundsvall C, named on the same line."
  - kind: misreading
    table: station-speeds
    row: Sollefteå—Ljusdal / Grötningen
    column: place
    from: Grötningen
    to: Grötingen
    confidence: sure
    why: "Grötingen on lines 138, 394 and 595."
    also:
      - { table: whistle-boards, row: Gröttingen—Bräcke / 527+750 / 527+450 / —, column: stretch, from: Gröttingen, to: Grötingen }
      - { table: whistle-boards, row: Gröttingen—Bräcke / 525+415 / 524+900 / —, column: stretch, from: Gröttingen, to: Grötingen }
      - { table: whistle-boards, row: Gröttingen—Bräcke / 523+500 / 522+545 / 524+510, column: stretch, from: Gröttingen, to: Grötingen }
  - kind: misreading
    table: gradient-speeds
    row: "Ange—Sundsvall C / :lost: / 523+700"
    column: direction
    from: Ange
    to: Ånge
    confidence: sure
    why: The ring is lost; line 321 has it.
    also:
      - { table: gradient-speeds, row: "Ange—Sundsvall C / :lost: / 531+200", column: direction }
      - { table: gradient-speeds, row: "Ange—Sundsvall C / :lost: / 564+200", column: direction }
      - { table: gradient-speeds, row: "Ange—Sundsvall C / :lost: / 565+300", column: direction }
      - { table: gradient-speeds, row: "Ange—Sundsvall C / :lost: / 567+700", column: direction }
      - { table: gradient-speeds, row: "Ange—Sundsvall C / :lost: / 572+200", column: direction }
  - kind: misreading
    table: tracks-and-signals
    row: Ånge—Sundsvall C / Torpshammår / 1 / 2
    column: place
    from: Torpshammår
    to: Torpshammar
    confidence: sure
    why: Torpshammar everywhere else in the book.
  - kind: misreading
    table: tracks-and-signals
    row: Sollefteå—Ljusdal / Ragunda / 2 / 1
    column: distance
    from: 12 7
    to: 12.7
    confidence: sure
    why: The decimal point is lost.
    also:
      - { table: tracks-and-signals, row: Sollefteå—Ljusdal / Håsjö / 2 / 3, column: distance, from: 12 0, to: 12.0 }
  - kind: misreading
    table: whistle-boards
    row: Bispgården—Ragunda / 606+010 / 605+500 / 605+500
    column: down
    from: 605.500
    to: 606.500
    confidence: likely
    why: "It repeats the cell beside it, but the two boards must stand on either side of 606.010; 606.500 is as far beyond it as the other is before."
  - kind: misreading
    table: wagon-weights
    row: Ljusdal—Sollefteå / Helgum
    column: B
    from: 900
    to: "*900"
    confidence: likely
    why: "The footnote has lost its mark. Only this direction has weights above the reduced ones, and Hennan is marked so on line 410."
    also:
      - { table: wagon-weights, row: Ljusdal—Sollefteå / Helgum, column: E, from: 840, to: "*840" }
      - { table: wagon-weights, row: Ljusdal—Sollefteå / Helgum, column: G, from: 1100, to: "*1100" }
      - { table: wagon-weights, row: Ljusdal—Sollefteå / Helgum, column: R, from: 1285, to: "*1285" }
      - { table: wagon-weights, row: Ljusdal—Sollefteå / Helgum, column: Tb, from: 560, to: "*560" }

  # Misread headings and table entries.
  - kind: misreading
    file: tables/brake-values.yaml
    from: Va-kunumbroms
    to: Vakuumbroms
    confidence: sure
    why: Not a word; the 1940 book has Vakuumbroms.
  - kind: misreading
    file: tables/brake-values.yaml
    from: Enkammarbroms mellanventil
    to: Enkammarbroms utan mellanventil
    confidence: likely
    why: "It is set against med mellanventil, as in the 1940 list."
  - kind: misreading
    file: tables/brake-values.yaml
    from: persontåg
    to: persontågsbroms
    times: 3
    confidence: likely
    why: "The heading names a kind of brake, like skruvbroms beside it and as in 1940."
    also:
      - { file: tables/brake-values.yaml, from: godståg, to: godstågsbroms, times: 4 }
      - { file: tables/brake-values.yaml, from: malmtåg, to: malmtågsbroms, times: 2 }
  - kind: misreading
    table: brake-values
    row: 4-axlig personvagn
    column: vehicle
    from: fäng
    to: fång
    confidence: sure
    why: Fångvagnar on line 66.
    also:
      - { table: brake-values, row: 2-axlig personvagn, column: vehicle }
  - kind: misreading
    table: brake-values
    row: 4-axlig godsvagn
    column: vehicle
    from: gods-vagnar
    to: godsvagnar
    confidence: sure
    why: The hyphen ended a printed line.
  - kind: misreading
    table: brake-values
    row: malmvagn
    column: vehicle
    from: Q1
    to: Q₁
    confidence: likely
    why: "The figure is lowered in 1940, and in B₇ on line 553."
  - kind: misreading
    file: tables/tracks-and-signals.yaml
    from: Anmärkingar
    to: Anmärkningar
    confidence: sure
    why: The same header on line 617 has the n.

  # Misread running text.
  - { kind: misreading, line: 46, from: Sào, to: Säo, confidence: sure, why: Säo is short for säkerhetsordningen. }
  - { kind: misreading, line: 48, from: förseening, to: försening, confidence: sure, why: Not a word; the 1940 sentence has one e. }
  - { kind: misreading, line: 48, from: anbefald, to: anbefalld, confidence: likely, why: "The participle of anbefalla has a double l, as in the 1962 book." }
  - kind: misreading
    line: 48
    from: tågklararen
    to: tågklareraren
    confidence: sure
    why: A syllable is dropped; the title is formed from klarera.
    also:
      - { line: 48, from: "tågklarare ", to: "tågklarerare " }
  - kind: misreading
    line: 58
    from: vagnvikts-tabellen
    to: vagnviktstabellen
    confidence: sure
    why: The hyphen ended a printed line.
    also:
      - { line: 116, from: seglations-tiden, to: seglationstiden }
  - { kind: misreading, line: 90, from: betyda;, to: "betyda:", confidence: likely, why: "A list follows, as after the colon on line 80." }
  - kind: misreading
    line: 104
    from: ⓑ
    to: ⓟ
    confidence: sure
    why: "Line 100 names a, p and X."
    also:
      - { line: 106, from: ⓐ, to: ⊗ }
  - { kind: misreading, line: 170, from: "lutning, Dels", to: lutning. Dels, confidence: sure, why: "A new sentence begins, as in 1940." }
  - kind: misreading
    line: 172
    from: 10/00
    to: 10 ‰
    confidence: likely
    why: A gradient; the per mille sign is misread in the header above it too.
  - { kind: misreading, line: 195, from: bekaftenhet, to: beskaffenhet, confidence: sure, why: Not a word; the 1940 sentence has beskaffenhet. }
  - kind: misreading
    line: 536
    from: är kända
    to: äro kända
    confidence: likely
    why: The subject is plural; line 557 and the 1940 sentence have äro.
    also:
      - { line: 538 }
  - kind: misreading
    line: 551
    from: Ann.
    to: Anm.
    confidence: sure
    why: "Anm. on lines 154, 185 and 717."
    also:
      - { line: 553 }
      - { line: 555 }
  - { kind: misreading, line: 551, from: översamt, to: overksamt, confidence: sure, why: Overksamma on line 60. }
  - { kind: misreading, line: 553, from: B₀₇, to: Bo₇, confidence: likely, why: "The carriage class is Bo, as in the 1919 Stockholm book." }
  - { kind: misreading, line: 652, from: "en ving ", to: "en vinge ", confidence: sure, why: "The singular is vinge, as in the 1940 and 1962 books." }

left:
  - rule: stated-length
    table: speed-restrictions
    row: Rsö—Ng / 432+345
    column: length
    found: 606
    expected: 604
    why: "2 m too long, like two other curves on this stretch. The length or either post may be wrong."
  - rule: stated-length
    table: speed-restrictions
    row: Rsö—Ng / 436+396
    column: length
    found: 513
    expected: 508
    why: "5 m too long, like two other curves on this stretch. The length or either post may be wrong."
  - rule: stated-length
    table: speed-restrictions
    row: Rsö—Ng / 438+349
    column: length
    found: 241
    expected: 238
    why: "3 m too long, like two other curves on this stretch. The length or either post may be wrong."
  - rule: stated-length
    table: speed-restrictions
    row: Åg—Dy / 485+000
    column: length
    found: 3265
    expected: 3302
    why: "No single digit explains the 37 m, and a kilometre between two posts may have been short."
  - rule: overlap
    table: speed-restrictions
    row: Hlm—Ln / 645+200
    column: from
    found: 645+200
    expected: 645+245
    why: "Both lengths agree with their posts, so the yard's limit does begin within the curve."
  - rule: whistle-board
    table: whistle-boards
    row: Loster—Tallåsen / 389+100 / 387+500 / 389+700
    column: up
    found: 387+500
    why: "388.500 would match the other board, but a board may stand further off, and nothing else gives its place."
  - rule: wagon-weight
    table: wagon-weights
    row: Ljusdal—Sollefteå / Bräcke
    column: B
    found: 775
    why: "Rows like it have 650 or 670, and 775 resembles neither."
  - rule: wagon-weight
    table: wagon-weights
    row: Ljusdal—Sollefteå / Nyhem
    column: Tb
    found: 495
    why: "Rows like it have 460, but 495 is a weight that the class has elsewhere."
  - rule: reading
    table: wagon-weights
    row: Ånge—Sundsvall C / Sundsvall C
    column: E
    why: "A departure beyond the terminus. It repeats the row above, or belongs to a lost row for Sundsvall V."
  - rule: reading
    table: gradients
    row: Kälarne / Dockmyr
    column: to
    why: "Gastsjön is not listed, nor Kotjärn after Bräcke. The figures fit the stations that are, so the book may have had it so."
  - rule: reading
    line: 185
    why: Class Å has no column in the table above. It may have had none in print.
