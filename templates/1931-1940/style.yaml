# The years between the wars: a modern-face roman under headings in a narrow grotesque, and boxed tables.
page:
  size: A5
  margins: { top: 16, bottom: 11, inner: 14, outer: 11 }
fonts: { text: old-standard, heading: archivo-narrow, figures: old-standard }
size: 9.6
leading: 1.2
indent: 1.4
gap: 0.12
small: 0.86
points: run-in
ditto: »
headings:
  - { size: 1.6, bold: true, font: heading, align: centre, before: 1.4, after: 0.6 }
  - { size: 1.34, bold: true, font: heading, align: centre, before: 1.3, after: 0.5 }
  - { size: 1.12, bold: true, font: heading, align: centre, before: 1, after: 0.3 }
  - { size: 1, italic: true, align: centre, before: 0.7, after: 0.2 }
table: { size: 8.8, header: 0.88, leading: 1.24, padding: 0.4, heavy: 1.2, hair: 0.35, stretch: 3.5 }
folio: { edge: top, align: centre, text: "{page}", bold: false }
fit: { tightest: 0.82, loosest: 1.08, smallest: 5.5, narrowest: 0.78 }
