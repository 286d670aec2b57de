# In this book the two lines mean two single tracks, and double track is a solid bar.
double-track:
  meaning: två enkelspår
  width: 44
  height: 82
  fill: M8 20V-80h8V20ZM28 20V-80h8V20Z
