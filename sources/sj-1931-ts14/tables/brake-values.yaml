# The category is not printed. It pairs the rows with other editions, which word them differently.
# p-plain and g-plain are named after the 1940 columns for brakes without a load lever.
key: [category]
print:
  size: 0.78
  leading: 0.9
  lines: 1
  rows:
    - { where: { ore-high: — }, cells: { 9: { span: 2 } } }
  columns:
    - { label: Vagnar, cell: "{vehicle}", valign: middle, width: 7.4 }
    - { label: [&p med genomgående persontåg, Va-kunumbroms], turned: true, cell: "{p-vacuum}", align: centre, valign: middle }
    - { label: [*p, "K. K. P. med<br>omställningsanordning<br>i läget »Perst»"], turned: true, cell: "{p-plain}", align: centre, valign: middle }
    - label: [*p, "Enkammarbroms mellanventil<br>eller med mellanventil<br>i läget »P»"]
      turned: true
      cell: "{p-single-chamber}"
      align: centre
      valign: middle
      width: 7
    - { label: [&g med genomgående godståg, "K. K. P. med<br>omställningsanordning<br>i läget »Godst»"], turned: true, cell: "{g-kkp}", align: centre, valign: middle }
    - { label: [*g, &kkg "K. K. G. med omställ-<br>ningsanordning i läget", »Tom»], cell: "{g-empty}", align: centre, valign: middle }
    - { label: [*g, *kkg, »Last»], cell: "{g-loaded}", align: centre, valign: middle }
    - { label: [*g, "Enkammarbroms<br>med mellanventil<br>i läget »G»"], turned: true, cell: "{g-plain}", align: centre, valign: middle }
    - { label: [&ore med malmtåg, "minst 1,6 kg/cm²"], turned: true, cell: "{ore-low}", align: centre, valign: middle }
    - { label: [*ore, ":lost:"], cell: "{ore-high}", align: centre, valign: middle }
    - { label: med skruvbroms, turned: true, cell: "{screw}", align: centre, valign: middle }
