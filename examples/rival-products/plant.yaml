# A made-up sheet-metal plant whose two products want the same departments next to different neighbours.
# Cabinets sell steadily. Charger housings may flop or boom.
name: Rival products
units: m
site: {width: 48, height: 30}

departments:
  - {id: steel, name: Steel store, area: 200, maxAspectRatio: 2.5}
  - {id: laser, name: Laser cutting, area: 160, maxAspectRatio: 2.5}
  - {id: punching, name: Punching, area: 120, maxAspectRatio: 2.5}
  - {id: bending, name: Bending, area: 140, maxAspectRatio: 2.5}
  - {id: welding, name: Welding, area: 150, maxAspectRatio: 2.5}
  - {id: coating, name: Powder coating, area: 180, maxAspectRatio: 2.5}
  - {id: sealing, name: Sealing, area: 70, maxAspectRatio: 2.5}
  - {id: assembly, name: Assembly, area: 190, maxAspectRatio: 2.5}
  - {id: testing, name: Testing, area: 80, maxAspectRatio: 2.5}
  - {id: shipping, name: Shipping, area: 150, maxAspectRatio: 2.5}

products:
  - id: cabinets
    demand: {distribution: normal, mean: 150, sd: 10}
    route: [steel, laser, punching, bending, welding, coating, assembly, sealing, testing, shipping]
  - id: housings
    demand: {distribution: triangular, min: 0, mode: 0, max: 210}
    route: [steel, bending, laser, welding, sealing, punching, coating, testing, assembly, shipping]
