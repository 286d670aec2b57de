# One row for each km post, in the train's order. What the book prints without a post is named under "item".
columns:
  area: text        # the station, or the stretch between two stations
  length: number    # of a speed restriction, in metres
  class: text       # hp, a halt; lp, a loading place
  item: text
  text-2: text
  signal: text
  picture-1: signal
  picture-2: signal
  picture-3: signal
  position: text    # where the signal stands
  track-1: text
  track-2: text
  track-3: text
  note: text
  suspended: text
key: [direction, km, item]
print:
  formats: { km: "0.000", to: "0.000", length: "1.000", distance: "0,0" }
  numbers: below
  repeat: numbers
  groups:
    - { by: [direction, area], rule: hair }
  columns:
    - &post
      label: "Km<br>Bansträcka<br>Plats"
      cell:
        - "{km}—{to}"
        - "{km} ({length} m)"
        - "{km} *{place}[ ({signature})] {class}*"
        - "{km} *{place}[ ({signature})]*"
        - "{km}"
      align: left
      valign: top
      width: 14.5
    - &distance { label: "Av-<br>stånd<br>mellan<br>st km", cell: "{distance}", valign: top, width: 3.6 }
    - label: &legend 'Signalbilder, hastighetsnedsättningar m. m.<br>Y = rälsbusståg. Betr. de med \* markerade hastighetsnedsättningarna se sid. 11. Angivet lystringsmärke avser efterföljande angiven vägkorsning såvida ej annat utsäges.'
      cell: &particulars "[{text}][<br>{text-2}][<br>{signal}][<br>  {picture-1}][   {picture-2}][  {picture-3}][ {position}][<br>{track-1}][ {track-2}][ {track-3}][<br>{note}]"
      valign: top
      grow: 1
  rows:
    - &station { where: { kind: station }, cells: { 1: { cell: "{km} **{place} ({signature})**" } } }
views:
  ervalla-otterbacken:
    where: { direction: Ervalla—Otterbäcken }
    rows:
      - *station
      - { where: { km: [17+644, 33+106, 54+260, 74+465, 109+320] }, break: page }
      - { where: { item: K infart }, break: page }
  otterbacken-ervalla:
    where: { direction: Otterbäcken—Ervalla }
    rows:
      - *station
      - { where: { km: [104+878, 73+000, 44+397, 25+840] }, break: page }
      - { where: { item: [B infart, J infart] }, break: page }
  gyttorp-bredsjo:
    where: { direction: Gyttorp—Bredsjö }
    # The third column is set in three parts, to make room for the brace at Yxsjön.
    columns: &braced
      - *post
      - *distance
      - { label: *legend, number: "", cell: *particulars, valign: top, width: 11 }
      - { label: *legend, number: "3", edge: none, width: 1.6 }
      - { label: *legend, number: "", edge: none, cell: "{suspended}", grow: 1 }
    rows:
      - *station
      - &whole { where: { suspended: "" }, cells: { 3: { span: 3 } } }
      - &brace { where: { suspended: "*" }, cells: { 3: { span: 2, brace: right } } }
      - { where: { km: [34+850, 52+300] }, break: page }
  bredsjo-gyttorp:
    where: { direction: Bredsjö—Gyttorp }
    columns: *braced
    rows:
      - *station
      - *whole
      - *brace
      - { where: { km: [52+945, 30+429] }, break: page }
  bofors-valasen:
    where: { direction: Bofors—Valåsen—Skjutfältet }
    columns:
      - *post
      - *distance
      - label: "Bandisposition. Sth 30<br>Föreskrifter ang. växling vid Bofors bruk och Valåsen se sid 60."
        cell: "{text}"
        valign: top
        grow: 1
    rows:
      - *station
      - { where: { text: [Bofors industriområde, Valåsens industriområde, Skjutfältsområdet] }, columns: [3], bold: true }
