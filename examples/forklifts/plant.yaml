# A made-up radiator works that grew without a plan: each new shop went wherever there was room along the aisle.
name: Radiator works
units: m
currency: EUR
period: {name: year, hours: 3400}
horizon: 5
moveBudget: 90000
site:
  width: 100
  height: 30
  aisles: [{name: Main aisle, x: 0, y: 13, width: 100, height: 4}]
travel: {aisleWidth: 4}
vehicles:
  - {id: forklift, speed: 1.5, handlingTime: 45, costPerHour: 42}
  - {id: tugger, speed: 1.2, handlingTime: 120, costPerHour: 36, count: 1}
departments:
  - {id: in, name: Goods in, group: Stores, fixed: {x: 0, y: 0, width: 20, height: 13}}
  - {id: out, name: Goods out, group: Stores, fixed: {x: 80, y: 0, width: 20, height: 13}}
  - {id: coils, name: Coil store, group: Stores, area: 260, maxAspectRatio: 3, moveCost: 9000}
  - {id: parts, name: Parts store, group: Stores, area: 260, maxAspectRatio: 3, moveCost: 6000}
  - {id: press, name: Presses, group: Metalwork, area: 260, maxAspectRatio: 3, moveCost: 60000}
  - {id: weld, name: Welding, group: Metalwork, area: 260, maxAspectRatio: 3, moveCost: 28000}
  - {id: test, name: Leak test, group: Metalwork, area: 260, maxAspectRatio: 3, moveCost: 14000}
  - {id: paint, name: Paint line, group: Finishing, area: 260, maxAspectRatio: 3, moveCost: 180000}
  - {id: fit, name: Fitting, group: Finishing, area: 260, maxAspectRatio: 3, moveCost: 8000}
  - {id: pack, name: Packing, group: Finishing, area: 260, maxAspectRatio: 3, moveCost: 7000}
products:
  - id: panel radiators
    demand: {distribution: triangular, min: 110000, mode: 120000, max: 130000}
    unitLoad: 5
    vehicle: forklift
    route: [in, coils, press, weld, test, paint, fit, pack, out]
  - id: towel rails
    demand: {distribution: normal, mean: 40000, sd: 6000}
    unitLoad: 20
    vehicle: forklift
    route: [in, weld, test, paint, pack, out]
flows:
  - {from: in, to: parts, amount: 4000, vehicle: tugger}
  - {from: parts, to: fit, amount: 6000, vehicle: tugger}
  - {from: parts, to: pack, amount: 3000, vehicle: tugger}
current:
  - {id: in, x: 0, y: 0, width: 20, height: 13}
  - {id: out, x: 80, y: 0, width: 20, height: 13}
  - {id: test, x: 20, y: 0, width: 20, height: 13}
  - {id: parts, x: 40, y: 0, width: 20, height: 13}
  - {id: weld, x: 60, y: 0, width: 20, height: 13}
  - {id: pack, x: 0, y: 17, width: 20, height: 13}
  - {id: press, x: 20, y: 17, width: 20, height: 13}
  - {id: fit, x: 40, y: 17, width: 20, height: 13}
  - {id: paint, x: 60, y: 17, width: 20, height: 13}
  - {id: coils, x: 80, y: 17, width: 20, height: 13}
