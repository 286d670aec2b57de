# Model-labelled, without scans.
corrections:
  - { kind: misreading, line: 97, from: tåggets, to: tågets, confidence: sure, why: "So in sj-1919-ts13, line 54." }
  - { kind: misreading, line: 99, from: siffer-talen, to: siffertalen, confidence: sure, why: A line-end hyphen was kept. }
  - { kind: misreading, line: 107, from: Jämlikt 27, to: Jämlikt § 27, confidence: sure, why: "So in sj-1919-ts13, line 62." }
  - { kind: misreading, line: 107, from: att anses, to: att anse, confidence: likely, why: So in the three other SJ books. }
  - kind: misreading
    line: 136
    from: kör-signal
    to: körsignal
    confidence: sure
    why: A line-end hyphen was kept.
    also: [{ line: 156 }]
  - { kind: misreading, line: 158, from: broms-tabellen, to: bromstabellen, confidence: sure, why: A line-end hyphen was kept. }
  - { kind: misreading, line: 160, from: tågrubbingar, to: tågrubbningar, confidence: sure, why: An n is lost. }
  - kind: misreading
    line: 241
    from: Sjö
    to: Säo
    confidence: sure
    why: Short for säkerhetsordningen, whose § 64 is cited on line 99.
    also: [{ line: 389 }]
  - { kind: misreading, line: 332, from: tillsviidare, to: tillsvidare, confidence: sure, why: A doubled i. }
  - { kind: misreading, line: 469, from: stående siffra anger, to: stående siffran anger, confidence: likely, why: "So in sj-1919-ts13, line 559." }
  - { kind: misreading, line: 471, from: '\frac{1}{2} \cdot 6', to: '\frac{12}{2}', confidence: likely, why: "Six empty wagons have 12 axles, and only 12/2 gives the stated 46." }
  - { kind: misreading, line: 473, from: '\frac{5}{2} \cdot 6', to: '\frac{52}{2}', confidence: likely, why: "The 26 light wagons have 52 axles, and only 52/2 gives the stated 46." }
  - { kind: misreading, line: 518, from: Co-lok, to: Cc-lok, confidence: likely, why: Co is a carriage class; Cc is a locomotive class in sj-1931-ts14. }
  - { kind: misreading, line: 552, from: lykter, to: lyktor, confidence: sure, why: So on line 564. }
  - { kind: misreading, table: load-axles, row: personvagn / 1.4, column: classes, from: CCÜp, to: CCüP, confidence: likely, why: "So in sj-1919-ts13; the ü is small in ABBü and Postü." }
  - kind: misreading
    table: load-axles
    row: personvagn / 1.4
    column: classes
    from: booggi
    to: boggi
    confidence: sure
    why: Spelled boggivagn in the first row.
    also: [{ table: load-axles, row: personvagn / 1.3, column: classes }]
  - { kind: misreading, table: load-axles, row: personvagn / 1, column: classes, from: "Cf 4, Dfo 1", to: "CF 4, DFo 1", confidence: sure, why: So in sj-1919-ts13. }
  - kind: misreading
    table: gradients
    row: Flen / Kantorps
    column: to
    from: Kantorps
    to: Kantorp
    confidence: sure
    why: Kantorp in three other tables.
    also: [{ table: gradients, row: Kantorps / Valla, column: from }]
  - { kind: misreading, table: line-speeds, row: Saltskog.—Södertälje, column: line, from: Saltskog., to: Saltskog, confidence: likely, why: The name is not abbreviated; no point on the cover. }
  - { kind: misreading, file: tables/gradient-speeds.yaml, from: Stoekh., to: Stockh., confidence: sure, why: A c read as e. }
  - kind: misreading
    table: gradient-speeds
    row: Hallsberg—Stockholm C / 40 / 126+750
    column: stretch
    from: K-Va
    to: K—Va
    confidence: likely
    why: Every other stretch has a dash.
    also: [{ table: gradient-speeds, row: Hallsberg—Stockholm C / 50 / 126+750, column: stretch }]
  - kind: misreading
    table: coal-and-water
    row: Stockholm C—Hallsberg / 147, 148, 149, 150, 156, 159, 163, 164 165, 166, 167, 1021
    column: trains
    from: 164 165
    to: 164, 165
    confidence: likely
    why: A comma is lost.
  - kind: misprint
    table: speed-restrictions
    row: Tt—Lm / 3+360
    column: from
    from: 3+360
    to: 3+630
    confidence: likely
    why: Två siffror är omkastade; från 3+630 till 4+45 är det just de angivna 415 m.
  - kind: misprint
    table: brake-grid
    row: 13
    column: 17
    from: 128
    to: ""
    confidence: likely
    why: Raden slutar vid 120 lastaxlar, som i 13. trafiksektionens bok; 17 bromsaxlar skulle ge 130, inte 128.
left:
  - rule: repeated-train
    table: coal-and-water
    found: 163
    why: The other row is marked S. o. H., for Sundays and holidays, when the train runs on to Södertälje.
  - rule: repeated-train
    table: coal-and-water
    found: 1210
    why: The rows differ in water at Kilsmo. Nothing shows which holds, or whether one means another train.
  - rule: wagon-weight
    table: wagon-weights
    row: Stockholm C—Hallsberg / Kilsmo
    column: Tb
    found: 540
    why: A ditto mark stands where about 735 t is due. The true figure cannot be recovered.
  - { rule: suspect-word, values: [Postü], why: A German class of mail van. }
  - rule: reading
    table: coal-and-water
    row: Stockholm C—Hallsberg / 1010, 1016, 1020, 1028, 1078, 1100, 1366
    column: trains
    why: Trains 1016 and 1020 are not in the list on pages 1 and 2. Either place may be wrong.
  - rule: reading
    table: coal-and-water
    row: Stockholm C—Hallsberg / 70, 170, 302
    column: Kilsmo
    why: No other train takes coal at Kilsmo, so the entry may be one column off, but either neighbour would fit.
  - rule: reading
    table: wagon-weights
    row: Hallsberg—Stockholm C / Järna
    column: B
    why: 1080 t, where the two other rows with 720, 855 and 1090 t have 1140. Those two differ for Mb, so it may be meant.
  - rule: reading
    table: line-speeds
    row: Stockholm C.—Hallsberg
    column: line
    why: Two lines on the cover, to Stadsgården and Slakthuset, have no line speed. Nothing shows that rows are lost.
