# Only the transcribed reading has this sign, a misreading of the ringed p.
ring-b:
  meaning: b i ring
  width: 96
  height: 72
  characters: ⓑ
  stroke: M7 -30a41 41 0 0 1 82 0a41 41 0 0 1 -82 0Z
  weight: 5
  letter: b
