# Every key of version 1.
version: 1
site: 60x40
maxAspectRatio: none
aisleWidth: 2
clearance: 0.5
maxDoors: 3
area: 7
horizon: 5
flexible: true
pairsOnce: true
units: m
planUnits: mm
distance: rectilinear
decimal: comma
encoding: windows-1252
layers:
  SPRINKLERS: skip
tables:
  - kind: departments
    file: 'plant*.xlsx'
    sheet: Rooms
    range: A2:D
    rooms: true
    columns:
      Kuka: department
      Ala: {role: area, unit: ft}
      Kerros: {role: skip, only: [0]}
      column D: skip
    rows:
      Kaikki: skip
  - kind: flows
    file: 'plant*.xlsx'
    sheet: Moves
    range: A1
    starts: [Saw]
    title: Trips
    form: chart
    labels: top
    side: to
  - kind: obstacles
    file: 'plant*.xlsx'
    sheet: Lanes
    range: B1:4
    form: across
    headings: 0
    positions: fixed
    parts: aisles
    columns:
      row 1: {role: x, unit: m}
      row 2: {role: y, unit: m}
      row 3: {role: width, unit: cm}
      row 4: {role: length, unit: m}
