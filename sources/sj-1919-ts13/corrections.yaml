# Model-labelled, without scans.
corrections:
  - { kind: misreading, line: 92, from: obebakad, to: obevakad, confidence: sure, why: "So in sj-1919-stockholm, line 138." }
  - { kind: misreading, line: 112, from: " af ", to: " av ", confidence: likely, why: The book spells av throughout. }
  - { kind: misreading, line: 120, from: tåggrubbningar, to: tågrubbningar, confidence: sure, why: A doubled g. }
  - { kind: misreading, line: 144, from: efter rättelse, to: efterrättelse, confidence: sure, why: One word in this set phrase. }
  - { kind: misreading, line: 146, from: tågchefhavaren, to: tågbefälhavaren, confidence: sure, why: Not a word; so on line 173. }
  - { kind: misreading, line: 187, from: vidareändas, to: vidaresändas, confidence: sure, why: An s is lost. }
  - kind: misreading
    line: 228
    from: ifrågasvarande
    to: ifrågavarande
    confidence: sure
    why: So on line 56.
    also: [{ line: 410 }]
  - { kind: misreading, line: 561, from: '\frac{1}{2}', to: '\frac{12}{2}', confidence: sure, why: "Six empty wagons have 12 axles, and only 12/2 gives the stated 46." }
  - { kind: misreading, line: 563, from: '\frac{1}{2}', to: '\frac{52}{2}', confidence: sure, why: "The 26 light wagons have 52 axles, and only 52/2 gives the stated 46." }
  - { kind: misreading, line: 563, from: många bromsaxlar, to: många bromsare, confidence: likely, why: "So in sj-1919-stockholm, line 473; the answer counts brakesmen." }
  - { kind: misreading, line: 563, from: 9 bromsaxlar, to: 9 bromsare, confidence: sure, why: "So in sj-1919-stockholm, line 473; the brake axles are 12." }
  - { kind: misreading, line: 565, from: "ett, begränsat", to: ett begränsat, confidence: likely, why: "No comma in sj-1919-stockholm, line 475." }
  - { kind: misreading, line: 569, from: får icke, to: få icke, confidence: likely, why: "The subject is plural; so in sj-1919-stockholm, line 479." }
  - { kind: misreading, line: 641, from: framförs, to: framföres, confidence: likely, why: "So in sj-1919-stockholm, line 388, and here on line 645." }
  - { kind: misreading, line: 643, from: Sáo, to: Säo, confidence: sure, why: Short for säkerhetsordningen. }
  - kind: misreading
    file: sections/explanations.md
    from: ":single-track: = dubbel"
    to: ":heavy-track: = dubbel"
    confidence: likely
    why: As read it is the sign for single track; sj-1919-stockholm has a solid bar.
  - kind: misreading
    table: load-axles
    row: personvagn / 1.4
    column: classes
    from: byggi
    to: boggi
    confidence: sure
    why: Spelled boggivagn in the first row.
    also: [{ table: load-axles, row: personvagn / 1.3, column: classes }]
  - { kind: misreading, table: load-axles, row: personvagn / 1.3, column: classes, from: "AFo ₂ ,", to: "AFo 2,", confidence: sure, why: So in sj-1919-stockholm. }
  - kind: misreading
    table: load-axles
    row: personvagn / 1.2
    column: classes
    from: Ao1, ABCo 1, AFo 1, Bo7, Co8, CFo2; Do2
    to: Ao 1, ABCo 1, AFo 1, Bo 7, Co 8, CFo 2, Do 2
    confidence: likely
    why: Spaces are lost and a comma is read as a semicolon; so in sj-1919-stockholm.
  - { kind: misreading, table: load-axles, row: personvagn / 1.1, column: classes, from: C 3 é, to: C 3 e, confidence: sure, why: "The series runs d, e, f, g." }
  - { kind: misreading, table: load-axles, row: personvagn / 0.9, column: classes, from: "Cdfo, Cfo 3", to: "CDFo, CFo 3", confidence: sure, why: So in sj-1919-stockholm. }
  - kind: misreading
    table: unattended-stations
    row: Degersolet / 3042
    column: place
    from: Degersolet
    to: Degerselet
    confidence: sure
    why: So in the gradients and the wagon weights.
    also:
      - { table: unattended-stations, row: Degersolet / 1731, column: place }
      - { table: unstaffed-traffic, row: Degersalet, column: place, from: Degersalet }
  - kind: misreading
    table: speed-restrictions
    row: J.n—Thm / 1010+755
    column: stretch
    from: J.n
    to: Jrn
    confidence: sure
    why: So in table C and the whistle boards.
    also:
      - { table: speed-restrictions, row: J.n—Thm / 1015+820, column: stretch }
      - { table: speed-restrictions, row: J.n—Thm / 1018+550, column: stretch }
  - { kind: misreading, table: speed-restrictions, row: Ltk—Klr / 1052+370, column: reason, from: Storblålidén, to: Storblåliden, confidence: likely, why: A stray accent; compare Björkliden. }
  - { kind: misreading, table: speed-restrictions, row: Klr—Sts / 1069+100, column: reason, from: Tjårbäck, to: Tjärbäck, confidence: likely, why: Tjär- is tar; tjår- is no word. }
  - kind: misreading
    table: speed-restrictions
    row: Kri—Öt / 1318+308
    column: reason
    from: Luppjo
    to: Luppio
    confidence: likely
    why: "Luppio on page 6, and i and j are also confused in Moriärv."
    also: [{ table: stop-weights, row: Luppjo, column: place }]
  - { kind: misreading, file: tables/gradient-speeds.yaml, from: fär å, to: får å, times: 4, confidence: sure, why: "So in sj-1919-stockholm, line 328." }
  - kind: misreading
    table: gradient-speeds
    row: Jörn—Karungi / 40 / 1124+000
    column: stretch
    from: Erg
    to: Brg
    confidence: sure
    why: The same posts lie on Brg—Ht in table A.
    also: [{ table: gradient-speeds, row: Jörn—Karungi / 40 / 1126+900, column: stretch }]
  - { kind: misreading, file: tables/whistle-boards.yaml, from: Lystringsignal, to: Lystringssignal, times: 2, confidence: likely, why: An s is lost; compare lystringsmärken in the heading. }
  - { kind: misreading, table: reserve-locos, row: Jörn / Från föreg. dag tåg 502 / 3.35, column: loco, from: dag tåg, to: dags tåg, confidence: likely, why: The table twice has dags tåg. }
  - { kind: misreading, file: tables/wagon-weights.yaml, from: TB, to: Tb, times: 4, confidence: likely, why: The class is Tb in sj-1919-stockholm and sj-1931-ts14. }
  - kind: misreading
    table: wagon-weights
    row: Jörn—Haparanda / Storblåtiden
    column: from
    from: Storblåtiden
    to: Storblåliden
    confidence: likely
    why: Table A has an l in the name; compare Björkliden.
    also:
      - { table: wagon-weights, row: Jörn—Haparanda / Långträsk, column: to }
      - { table: wagon-weights, row: Haparanda—Jörn / Storblåtiden, column: from }
      - { table: wagon-weights, row: Haparanda—Jörn / Koler, column: to }
  - kind: misreading
    table: wagon-weights
    row: Haparanda—Jörn / Moriärv
    column: from
    from: Moriärv
    to: Morjärv
    confidence: sure
    why: So in the other direction.
    also: [{ table: wagon-weights, row: Haparanda—Jörn / Räktjärv, column: to }]
  - { kind: misreading, table: stop-weights, row: Rissudden, column: place, from: Rissudden, to: Risudden, confidence: sure, why: So four times on pages 5 and 6. }
left:
  - rule: missing-speed
    table: gradient-speeds
    found: 48 without a speed
    why: The transcription lost the last column, which is shown as lost.
  - rule: gradient-direction
    table: speed-restrictions
    row: Äy—Brg / 1100+550
    column: direction
    found: Jörn—Boden
    why: Table C slows trains here only towards Jörn. Either table may be wrong, or the line may fall both ways within these 1590 m.
  - { rule: suspect-word, values: [Postü, Bodån], why: "A German class of mail van, and the river at Boden." }
  - rule: reading
    table: gradients
    row: Träskholm / Myrheden
    column: fall-out
    why: Table A has 16 and 15 per mille here, so the row may belong under the next brace. But table C slows trains on both, which allows a lower figure.
  - rule: reading
    table: gradients
    row: Korsträsk / Storsund
    column: fall-out
    why: Two braces in a row have 16, in a list that otherwise rises. The first may be 15, but nothing confirms it.
  - rule: reading
    table: whistle-boards
    row: Jrn—Mhn / 1032+200 / 1033+000
    column: starts
    why: Every time in the table is transcribed as underlined, which makes 6 to 6 the whole day. Which of each pair was by day cannot be told.
  - rule: reading
    table: reserve-locos
    row: Jörn / Från föreg. dag tåg 502 / 3.35
    column: to
    why: Every time is transcribed as underlined, so Jörn's three turns take more than a day. Which were by day cannot be told.
  - rule: reading
    table: reserve-locos
    row: Jörn / 19.21
    column: staff
    why: Train 1738 is named nowhere else, but the book's train pages are lost.
  - rule: reading
    table: speed-restrictions
    row: J.n—Thm / 1018+550
    column: reason
    why: Störhusån may be a misread name, but it stands only here.
  - rule: reading
    table: wagon-weights
    row: Haparanda—Jörn / Korsträsk
    column: from
    why: The other direction has Korsträsk vt. The station and the water tower may both be meant.
  - { rule: reading, line: 187, why: "The train number ends the sentence without a preposition; a word may be lost." }
  - { rule: reading, line: 563, why: "Funnos stands where sj-1919-stockholm has finnes. Both are words, so neither is changed." }
  - rule: reading
    table: load-axles
    row: personvagn / 1
    column: classes
    why: The comma after BCo 3 parts the class from its numbers, but sj-1919-stockholm has it too.
