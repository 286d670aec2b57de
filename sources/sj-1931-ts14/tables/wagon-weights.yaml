print:
  size: 0.9
  pair: { by: direction, on: [line, from] }
  groups: [{ by: line, rule: hair }]
  columns:
    - label: [Med lok litt., "{column}"]
      each: rest
      cell: ["{column@Sollefteå—Ljusdal}", "{column@Ånge—Sundsvall C}"]
    - { label: Tågriktning, turned: true, cell: " ", arrow: down, width: 1.6 }
    - { label: "Vid avgången<br>från", cell: "{from}", leaders: true, wrap: false, grow: 1 }
    - { label: Tågriktning, turned: true, cell: " ", arrow: up, width: 1.6 }
    - label: [Med lok litt., "{column}"]
      each: rest
      cell: ["{column@Ljusdal—Sollefteå}", "{column@Sundsvall C—Ånge}"]
views:
  north:
    where:
      line: Sollefteå—Ljusdal
      from: [Sollefteå, Långsele, Helgum, Graninge, Fångsjöbacken, Bispgården, Ragunda, Håsjö, Kälarne, Gastsjön, Dockmyr,
             Nyhem, Grötingen, Bräcke, Dysjön, Ånge, Alby, Östavall, Juån]
  south:
    leading: 1.3
    where: { "#": [20..36, 55..75] }
