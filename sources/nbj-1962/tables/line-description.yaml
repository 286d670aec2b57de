# One row for each km post, in the train's order. What the book prints without a post is named under "item".
key: [direction, km, item]
print:
  formats: { km: "0.000", to: "0.000", length: "1.000", distance: "0,0" }
  numbers: below
  repeat: numbers
  groups:
    - { by: [direction, area], rule: hair }
  columns:
    # The first column is set in two parts, so that the km posts line up.
    - &post { label: &place "Km<br>Bansträcka<br>Plats", number: "", cell: "{km}", align: right, valign: top, width: 4.2 }
    - &name
      label: *place
      number: "1"
      cell: ["({length} m)", "*{place}[ ({signature})][ {class}]*"]
      edge: none
      valign: top
      width: 10.2
    - &distance { label: "Av-<br>stånd<br>mellan<br>st km", number: "2", cell: "{distance}", valign: top, width: 3.7 }
    - label: &legend 'Signalbilder, hastighetsnedsättningar m. m.<br>Y = rälsbusståg. Betr. de med \* markerade hastighetsnedsättningarna se sid. 11. Angivet lystringsmärke avser efterföljande angiven vägkorsning såvida ej annat utsäges.'
      number: "3"
      # Em spaces put each picture over its track.
      cell: &particulars "[{text}][<br>{text-2}][<br>{signal}][<br>\u2003\u2003{picture-1}][\u2003\u2003\u2003\u2003{picture-2}][\u2003\u2003\u2003{picture-3}][ {position}][<br>\u2003{track-1}][\u2003\u2003{track-2}][\u2003\u2003{track-3}][<br>{note}]"
      pictures: 1.45
      valign: top
      grow: 1
  rows:
    - &station { where: { kind: station }, cells: { 2: { cell: "**{place} ({signature})**" } } }
    # A stretch runs across both parts of the first column; the spaces line it up with the other posts.
    - &stretch { where: { to: "*" }, cells: { 1: { cell: "\u2007\u2004{km}—{to}", align: left, span: 2 } } }
    # A whistle board raises its line, so the km post stands at the foot of the row.
    - &board
      where:
        text:
          - "Lystringsmärke :whistle-triangle:"
          - "Lystringsmärke :whistle-rectangle:"
          - "Lystringsmärke :whistle-triangle: juni—augusti."
          - "Lystringsmärke :whistle-triangle: (avser Sågvägen)."
          - "Lystringsmärke :whistle-triangle: (gäller 25.840—25.260)."
          - "Lystringsmärke :whistle-triangle:. (Avser gångv. 60.152)."
      cells: { 1: { valign: bottom } }
views:
  ervalla-otterbacken:
    where: { direction: Ervalla—Otterbäcken }
    rows:
      - *station
      - *stretch
      - *board
      - { where: { km: [17+644, 33+106, 54+260, 74+465, 109+320] }, break: page }
      - { where: { item: K infart }, break: page }
  otterbacken-ervalla:
    where: { direction: Otterbäcken—Ervalla }
    rows:
      - *station
      - *stretch
      - *board
      - { where: { km: [104+878, 73+000, 44+397, 25+840] }, break: page }
      - { where: { item: [B infart, J infart] }, break: page }
  gyttorp-bredsjo:
    where: { direction: Gyttorp—Bredsjö }
    # The third column is set in three parts, to make room for the brace at Yxsjön.
    columns: &braced
      - *post
      - *name
      - *distance
      - { label: *legend, number: "", cell: *particulars, pictures: 1.45, valign: top, width: 9.6 }
      - { label: *legend, number: "3", edge: none, width: 1.6 }
      - { label: *legend, number: "", edge: none, cell: "{suspended}", grow: 1 }
    rows:
      - *station
      - *board
      - &whole { where: { suspended: "" }, cells: { 4: { span: 3 } } }
      - &brace { where: { suspended: "*" }, cells: { 4: { span: 2 }, 6: { brace: left } } }
      - { where: { km: [34+850, 52+300] }, break: page }
  bredsjo-gyttorp:
    where: { direction: Bredsjö—Gyttorp }
    columns: *braced
    rows:
      - *station
      - *board
      - *whole
      - *brace
      - { where: { km: [52+945, 30+429] }, break: page }
  bofors-valasen:
    where: { direction: Bofors—Valåsen—Skjutfältet }
    columns:
      - *post
      - *name
      - *distance
      - label: "Bandisposition. Sth 30<br>Föreskrifter ang. växling vid Bofors bruk och Valåsen se sid 60."
        number: "3"
        cell: "{text}"
        valign: top
        grow: 1
    rows:
      - *station
      - { where: { to: "*" }, cells: { 1: { cell: "\u2007\u2007\u2005{km}—{to}", align: left, span: 2 } } }
      - { where: { text: [Bofors industriområde, Valåsens industriområde, Skjutfältsområdet] }, columns: [4], bold: true }
