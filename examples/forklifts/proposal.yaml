# Five moves for 66,000 EUR, as layoutfarm solve proposes them.
departments:
  - {id: in, x: 0, y: 0, width: 20, height: 13}
  - {id: out, x: 80, y: 0, width: 20, height: 13}
  - {id: coils, x: 0, y: 17, width: 20, height: 13}
  - {id: parts, x: 40, y: 0, width: 20, height: 13}
  - {id: press, x: 20, y: 17, width: 20, height: 13}
  - {id: weld, x: 20, y: 0, width: 20, height: 13}
  - {id: test, x: 40, y: 17, width: 20, height: 13}
  - {id: paint, x: 60, y: 17, width: 20, height: 13}
  - {id: fit, x: 60, y: 0, width: 20, height: 13}
  - {id: pack, x: 80, y: 17, width: 20, height: 13}
