# The same problem as problem-v1.json.
name: Werk Süd
source: Made up to use every key
units: m
site:
  width: 12
  height: 8
  obstacles:
    - {x: 10, y: 6, width: 2, height: 2}
distance: euclidean
departments:
  - id: Dock
    fixed: &dock {x: 0, y: 0, width: 2, height: 3}
  - {id: Press line, name: Große Presse, width: 4, height: 2, moveCost: 250}
  - id: Welding
    area: 12.5
    maxAspectRatio: 3
    moveCost: {distribution: uniform, min: 80, max: 120}
  - {id: 7, area: 9, minSide: 2}
flows:
  - from: Dock
    to: Press line
    amount: 1200
  - {from: Press line, to: Welding, amount: {distribution: normal, mean: 40, sd: 5}, unitCost: 1.5}
  - {from: 7, to: Dock, amount: {distribution: triangular, min: 1, mode: 2, max: 6}}
products:
  - {id: Frame, demand: 10, route: [Dock, Welding, 7], unitCost: 2}
closeness:
  - {a: Dock, b: 7, rating: A}
  - {a: Press line, b: 7, rating: -2.5, chart: noise}
current:
  - {id: Dock, <<: *dock}
  - {id: Press line, x: 3, y: 0, width: 4, height: 2}
  - {id: Welding, x: 2, y: 4, width: 5, height: 2.5}
  - {id: Forge, x: 8, y: 0, width: 3, height: 3}
horizon: 52
changeTime: 2
