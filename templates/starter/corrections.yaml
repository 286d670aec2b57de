# The tables keep what the source says. Each error is recorded here once, and a reading decides what is printed:
# a misreading is the OCR's error and is always mended; a misprint is the book's own, and is mended in BOOK@corrected.
corrections:
  - kind: misprint
    table: speed-restrictions
    row: Ek—Lb / 4+100
    column: length
    from: 250
    to: 350
    confidence: sure
    why: Kilometertalen ger 350 m.
