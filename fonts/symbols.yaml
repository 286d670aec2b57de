# The railway symbols, written :name: in text and in table cells.
# Paths are SVG, in hundredths of an em, from the left end of the baseline with y downwards.
semaphore-1:
  meaning: semafor, en vinge
  width: 62
  height: 92
  stroke: M46 10V-70
  fill: M46 -56l-36 -28l7 -9l29 23Z
  weight: 7
semaphore-2:
  meaning: semafor, två vingar
  width: 62
  height: 92
  stroke: M46 10V-70
  fill: M46 -56l-36 -28l7 -9l29 23ZM46 -31l-36 -28l7 -9l29 23Z
  weight: 7
semaphore-3:
  meaning: semafor, tre vingar
  width: 62
  height: 92
  stroke: M46 10V-70
  fill: M46 -56l-36 -28l7 -9l29 23ZM46 -31l-36 -28l7 -9l29 23ZM46 -6l-36 -28l7 -9l29 23Z
  weight: 7
semaphore-stop:
  meaning: semafor i stopp
  width: 66
  height: 80
  stroke: M52 10V-76
  fill: M52 -60H8v-11H52Z
  weight: 7
semaphore-t:
  meaning: T-semafor
  width: 92
  height: 92
  stroke: M46 10V-70
  fill: M46 -56l-36 -28l7 -9l29 23ZM46 -59H86v-11H46Z
  weight: 7
mast:
  meaning: signalstolpe utan vinge
  width: 32
  height: 76
  stroke: M16 10V-70
  weight: 7
light-1:
  meaning: ljussignal, ett sken
  width: 46
  height: 92
  stroke: M12 -72a11 11 0 0 1 22 0a11 11 0 0 1 -22 0ZM23 -61V10M13 10H33
  weight: 5
light-2:
  meaning: ljussignal, två sken
  width: 46
  height: 92
  stroke: M12 -72a11 11 0 0 1 22 0a11 11 0 0 1 -22 0ZM12 -48a11 11 0 0 1 22 0a11 11 0 0 1 -22 0ZM23 -37V10M13 10H33
  weight: 5
light-3:
  meaning: ljussignal, tre sken
  width: 46
  height: 92
  stroke: M12 -78a11 11 0 0 1 22 0a11 11 0 0 1 -22 0ZM12 -54a11 11 0 0 1 22 0a11 11 0 0 1 -22 0ZM12 -30a11 11 0 0 1 22 0a11 11 0 0 1 -22 0ZM23 -19V10M13 10H33
  weight: 5
ring-a:
  meaning: a i ring
  width: 96
  height: 72
  characters: Ⓐⓐ
  stroke: M7 -30a41 41 0 0 1 82 0a41 41 0 0 1 -82 0Z
  weight: 5
  letter: a
ring-p:
  meaning: p i ring
  width: 96
  height: 72
  characters: Ⓟⓟ
  stroke: M7 -30a41 41 0 0 1 82 0a41 41 0 0 1 -82 0Z
  weight: 5
  letter: p
ring-x:
  meaning: kryss i ring
  width: 96
  height: 72
  characters: ⊗
  stroke: M7 -30a41 41 0 0 1 82 0a41 41 0 0 1 -82 0ZM31 -47L65 -13M65 -47L31 -13
  weight: 6
circle-filled:
  meaning: fylld cirkel
  width: 74
  height: 62
  characters: ●
  fill: M7 -30a30 30 0 0 1 60 0a30 30 0 0 1 -60 0Z
circle-open:
  meaning: ofylld cirkel
  width: 74
  height: 62
  characters: ○
  stroke: M9 -30a28 28 0 0 1 56 0a28 28 0 0 1 -56 0Z
  weight: 5.5
triangle:
  meaning: triangel
  width: 84
  height: 68
  characters: △
  stroke: M8 0H76L42 -64Z
  weight: 5.5
whistle-triangle:
  meaning: lystringsmärke, triangel
  width: 76
  height: 80
  characters: ▽
  stroke: M8 -74H68L38 -24ZM38 -24V10
  weight: 5.5
whistle-rectangle:
  meaning: lystringsmärke, rektangel
  width: 56
  height: 80
  stroke: M12 -76H44V-22H12ZM28 -22V10
  weight: 5.5
hammers:
  meaning: korslagda hammare
  width: 96
  height: 76
  characters: ⚒
  stroke: M16 4L68 -52M80 4L28 -52
  fill: M52 -62l12 -12l26 24l-12 12ZM44 -62l-12 -12l-26 24l12 12Z
  weight: 7
single-track:
  meaning: enkelspår
  width: 44
  height: 82
  fill: M18 20V-80h8V20Z
double-track:
  meaning: dubbelspår
  width: 44
  height: 82
  fill: M8 20V-80h8V20ZM28 20V-80h8V20Z
heavy-track:
  meaning: dubbelspårig bana
  width: 44
  height: 82
  fill: M10 20V-80H34V20Z
lost:
  meaning: förlorat
  width: 92
  height: 62
  fill: M21 -60H8V4H21V1H12V-57H21ZM71 -60H84V4H71V1H80V-57H71ZM24 -12a4 4 0 0 1 8 0a4 4 0 0 1 -8 0ZM42 -12a4 4 0 0 1 8 0a4 4 0 0 1 -8 0ZM60 -12a4 4 0 0 1 8 0a4 4 0 0 1 -8 0Z
