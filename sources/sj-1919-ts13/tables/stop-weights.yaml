# The notes to the branch line's wagon weights: what a train may weigh if it stops at these places.
columns: { mark: text, place: name }
rest: tons
key: [place]
print:
  frame: none
  size: 0.94
  columns:
    - { cell: "{mark}", align: right, grow: 0 }
    - { cell: "Göres uppehåll vid {place}, blir vagnvikten", ditto: words, leaders: true }
    - { each: rest, width: 3.2 }
