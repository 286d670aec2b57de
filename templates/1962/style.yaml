page:
  size: A5
  margins: { top: 17, bottom: 13, inner: 14, outer: 12 }
fonts: { text: pt-serif, heading: franklin, figures: pt-serif }
size: 9
leading: 1.24
indent: 1.4
gap: 0.3
small: 0.86
points: hanging
ditto: »
headings:
  - { size: 1.42, font: heading, bold: true, align: centre, before: 1.6, after: 0.7 }
  - { size: 1.2, font: heading, bold: true, align: centre, before: 1.4, after: 0.5 }
  - { size: 1.04, font: heading, bold: true, align: centre, before: 1, after: 0.3 }
  - { size: 1, italic: true, align: centre, before: 0.7, after: 0.2 }
table: { size: 8.2, header: 0.88, leading: 1.24, padding: 0.4, heavy: 1.2, hair: 0.35, stretch: 3.5 }
folio: { edge: top, align: outer, text: "{page}", bold: false }
fit: { tightest: 0.82, loosest: 1.08, smallest: 5.5, narrowest: 0.78 }
