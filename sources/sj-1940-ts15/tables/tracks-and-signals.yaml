views:
  north:
    where: { "#": 1..24 }
    groups: [{ by: line, heading: Lin. Ls—Ky., column: 2, span: 1, bold: true }]
    columns:
      - &distance { label: Avstånd Km., turned: true, cell: "{distance}", between: true }
      - &place { label: Driftplats, cell: ["{short}[{mark}][:<br>{approach}]", "{place}[{mark}][:<br>{approach}]"], leaders: true, wrap: false, grow: 1 }
      - &main-signal { label: [Infart, "huvud-<br>tågväg", signalbild], turned: true, cell: "{main-signal}", valign: bottom }
      - &main-track { label: [Infart, "huvud-<br>tågväg", spår], turned: true, cell: "{main-track}", align: centre, valign: bottom }
      - &side-signal { label: [Infart, sidotågvägar, signalbild], turned: true, cell: "{side-signal}", valign: bottom }
      - &side-track { label: [Infart, sidotågvägar, spår], turned: true, cell: "{side-track}", align: centre, valign: bottom }
      - &side-signal-2 { label: [Infart, sidotågvägar, signalbild], turned: true, cell: "{side-signal-2}", valign: bottom }
      - &side-track-2 { label: [Infart, sidotågvägar, spår], turned: true, cell: "{side-track-2}", align: centre, valign: bottom }
      - { label: [Infart, sidotågvägar, signalbild], turned: true, cell: "{side-signal-3}", valign: bottom }
      - { label: [Infart, sidotågvägar, spår], turned: true, cell: "{side-track-3}", align: centre, valign: bottom }
      - &exit-to { label: [Utfart, till], cell: "{exit-to}", align: centre, valign: bottom, edge: heavy }
      - &exit-track { label: [Utfart, från spår], turned: true, cell: " " }
      - &exit-signal { label: [Utfart, signalbild], turned: true, cell: "{exit-signal}[{exit-mark}]", align: centre, valign: bottom }
      - *exit-track
      - &no-signal { label: [Utfart, signalbild], turned: true, cell: " " }
    rows: &second-approach
      - { where: { approach: [söderifrån, österifrån] }, cells: { 2: { cell: "\u2002\u2009{approach}" } } }
  south:
    where: { "#": 25..41 }
    groups: [{ by: line, where: { line: Ljusdal—Hudiksvall }, heading: Lin. Ls—Hkl., column: 2, span: 1, bold: true, rule: hair }]
    columns: &six-exits
      [*distance, *place, *main-signal, *main-track, *side-signal, *side-track, *side-signal-2, *side-track-2,
       *exit-to, *exit-track, *exit-signal, *exit-track, *no-signal, *exit-track, *no-signal]
  soderhamn:
    where: { line: Kilafors—Söderhamn C }
    groups: [{ by: line, heading: Lin. Kls—Shm, column: 2, span: 1, bold: true }]
    rows: *second-approach
    columns: *six-exits
