page:
  size: A5
  margins: { top: 18, bottom: 13, inner: 14, outer: 14 }
fonts: { text: old-standard, heading: old-standard, figures: old-standard }
size: 9.8
leading: 1.17
indent: 2
gap: 0.1
small: 0.86
points: run-in
ditto: »
headings:
  - { size: 1.55, bold: false, align: centre, before: 1.5, after: 0.7 }
  - { size: 1.12, bold: false, spaced: true, align: centre, before: 1.2, after: 0.5 }
  - { size: 1.04, bold: true, align: centre, before: 0.9, after: 0.35 }
  - { size: 1, italic: true, align: centre, before: 0.7, after: 0.2 }
table: { size: 9, header: 0.84, leading: 1.2, padding: 0.4, heavy: 1.7, hair: 0.3, stretch: 3.5 }
folio: { edge: top, align: centre, text: "— {page} —", bold: false }
fit: { tightest: 0.8, loosest: 1.08, smallest: 5.5, narrowest: 0.78 }
