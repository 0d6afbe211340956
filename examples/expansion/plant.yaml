# A made-up bakery of nine departments adds frozen dough. The hall grows from 36 m to 38 m wide for the freezing tunnel.
# Periods are months, flows are racks a month, and costs are euros.
name: Bakery with a frozen line
units: m
site: {width: 38, height: 26}
horizon: 60
changeTime: {distribution: uniform, min: 3, max: 9}

departments:
  - {id: receiving, name: Receiving, area: 120, maxAspectRatio: 4, moveCost: 9000}
  - {id: store, name: Flour store, area: 140, maxAspectRatio: 4, moveCost: 7000}
  - {id: mixing, name: Mixing, area: 112, maxAspectRatio: 4, moveCost: {distribution: uniform, min: 8000, max: 12000}}
  - {id: proofing, name: Proofing, area: 60, maxAspectRatio: 4, moveCost: 4000}
  - {id: ovens, name: Ovens, area: 80, maxAspectRatio: 4, moveCost: {distribution: triangular, min: 60000, mode: 70000, max: 110000}}
  - {id: cooling, name: Cooling, area: 112, maxAspectRatio: 4, moveCost: 3000}
  - {id: slicing, name: Slicing, area: 96, maxAspectRatio: 4, moveCost: 2500}
  - {id: packing, name: Packing, area: 120, maxAspectRatio: 4, moveCost: 3500}
  - {id: shipping, name: Shipping, area: 96, maxAspectRatio: 4, moveCost: 5000}
  - {id: freezing, name: Freezing tunnel, area: 52, maxAspectRatio: 13}

current:
  - {id: receiving, x: 0, y: 14, width: 10, height: 12}
  - {id: store, x: 0, y: 0, width: 10, height: 14}
  - {id: mixing, x: 10, y: 0, width: 14, height: 8}
  - {id: proofing, x: 10, y: 8, width: 6, height: 10}
  - {id: ovens, x: 16, y: 8, width: 8, height: 10}
  - {id: cooling, x: 10, y: 18, width: 14, height: 8}
  - {id: slicing, x: 24, y: 18, width: 12, height: 8}
  - {id: packing, x: 24, y: 8, width: 12, height: 10}
  - {id: shipping, x: 24, y: 0, width: 12, height: 8}

products:
  - id: sliced-bread
    demand: {distribution: uniform, min: 900, max: 1100}
    unitCost: 0.04
    route: [receiving, store, mixing, proofing, ovens, cooling, slicing, packing, shipping]
  - id: rolls
    demand: {distribution: uniform, min: 300, max: 500}
    unitCost: 0.04
    route: [receiving, store, mixing, proofing, ovens, cooling, packing, shipping]
  - id: frozen-dough
    demand: {distribution: uniform, min: 100, max: 2300}
    unitCost: 0.04
    route: [receiving, store, mixing, freezing, packing, shipping]

flows:
  - {from: receiving, to: packing, amount: {distribution: uniform, min: 100, max: 300}, unitCost: 0.04}
