page:
  size: A5
  margins: { top: 17, bottom: 13, inner: 14, outer: 12 }
fonts: { text: old-standard, heading: old-standard, figures: old-standard }
size: 9.4
leading: 1.2
indent: 1.4
gap: 0.12
small: 0.86
points: run-in
ditto: »
headings:
  - { size: 1.42, bold: true, align: centre, before: 1.6, after: 0.7 }
  - { size: 1.2, bold: true, align: centre, before: 1.4, after: 0.5 }
  - { size: 1.04, bold: true, align: centre, before: 1, after: 0.3 }
  - { size: 1, italic: true, align: centre, before: 0.7, after: 0.2 }
table: { size: 8.8, header: 0.88, leading: 1.24, padding: 0.4, heavy: 1.2, hair: 0.35, stretch: 3.5 }
folio: { edge: top, align: centre, text: "— {page} —", bold: false }
fit: { tightest: 0.82, loosest: 1.08, smallest: 5.5, narrowest: 0.78 }
