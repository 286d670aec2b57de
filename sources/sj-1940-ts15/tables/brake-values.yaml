# The category is not printed. It pairs the rows with other editions, which word them differently.
key: [category]
print:
  size: 0.8
  leading: 0.88
  lines: 1
  rows:
    - { where: { any-brake: "*" }, cells: { 2: { cell: "{any-brake}", span: 9 } } }
  columns:
    - { label: Fordon, cell: "{vehicle}[{note}]", valign: middle, width: 12 }
    - { label: [&p Med persontågsbroms, &plain "utan<br>lastut-<br>broms-<br>ning"], cell: "{p-plain}", align: centre, valign: middle, width: 3.6 }
    - { label: [*p, &load "med lastut-<br>bromsning<br>i läget", »Tom»], cell: "{p-empty}", align: centre, valign: middle, width: 3.6 }
    - { label: [*p, *load, »Last»], cell: "{p-loaded}", align: centre, valign: middle, width: 3.6 }
    - { label: [&g Med godstågsbroms, *plain], cell: "{g-plain}", align: centre, valign: middle, width: 3.6 }
    - { label: [*g, *load, »Tom»], cell: "{g-empty}", align: centre, valign: middle, width: 3.6 }
    - { label: [*g, *load, »Last»], cell: "{g-loaded}", align: centre, valign: middle, width: 3.6 }
    - { label: [&ore "Med malmstågsbroms vars ledningstryck är", "1,6 kg/cm²"], cell: "{ore-low}", align: centre, valign: middle, width: 3.6 }
    - { label: [*ore, minst 4 kg/cm²], cell: "{ore-high}", align: centre, valign: middle, width: 3.6 }
    - { label: Med skruvbroms, cell: "{screw}[; {screw-loaded}]", align: centre, valign: middle, width: 7 }
