# A post-war book: a sturdy text face, and a grotesque for headings and tables.
page:
  size: A5
  margins: { top: 15, bottom: 17, inner: 15, outer: 13 }
fonts: { text: pt-serif, heading: franklin, figures: archivo-narrow }
size: 10
leading: 1.26
indent: 1.2
gap: 0.35
small: 0.84
points: hanging
ditto: »
headings:
  - { size: 1.34, font: heading, bold: true, align: centre, before: 1.6, after: 0.6 }
  - { size: 1.14, font: heading, bold: true, align: centre, before: 1.3, after: 0.4 }
  - { size: 0.96, font: heading, bold: true, align: left, before: 1, after: 0.2 }
  - { size: 1, italic: true, bold: true, align: left, before: 0.6, after: 0.1 }
table: { font: figures, size: 9, header: 0.9, leading: 1.2, padding: 0.4, heavy: 1, hair: 0.35, stretch: 4.5 }
folio: { font: heading, edge: bottom, align: outer, text: "{page}", bold: true }
fit: { tightest: 0.8, loosest: 1.1, smallest: 5.5, narrowest: 0.78 }
