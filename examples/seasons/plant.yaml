# A made-up packing house whose work follows the harvest. Tables and racks are cheap to move; the cold store is not.
name: Packing house
units: m
currency: EUR
period: season
site: {width: 30, height: 20}

departments:
  - {id: intake, name: Intake, area: 80, maxAspectRatio: 3, moveCost: 2500}
  - {id: cold, name: Cold store, area: 140, maxAspectRatio: 3, moveCost: 20000}
  - {id: washing, name: Washing, area: 60, maxAspectRatio: 3, moveCost: 1500}
  - {id: grading, name: Grading, area: 70, maxAspectRatio: 3, moveCost: 400}
  - {id: punnets, name: Punnet filling, area: 50, maxAspectRatio: 3, moveCost: 300}
  - {id: bagging, name: Bagging, area: 50, maxAspectRatio: 3, moveCost: 300}
  - {id: pressing, name: Juice pressing, area: 60, maxAspectRatio: 3, moveCost: 600}
  - {id: dispatch, name: Dispatch, area: 90, maxAspectRatio: 3, moveCost: 2500}

periods:
  - flows: # Summer: berries
      - {from: intake, to: punnets, amount: 900}
      - {from: punnets, to: cold, amount: 900}
      - {from: cold, to: dispatch, amount: 900}
      - {from: punnets, to: pressing, amount: 60}
  - flows: # Autumn: apples come in
      - {from: intake, to: washing, amount: 1400}
      - {from: washing, to: grading, amount: 1400}
      - {from: grading, to: cold, amount: 1100}
      - {from: grading, to: pressing, amount: 300}
      - {from: pressing, to: dispatch, amount: 200}
  - flows: # Winter: apples go out
      - {from: cold, to: bagging, amount: 800}
      - {from: bagging, to: dispatch, amount: 800}
  - flows: # Spring: what is left becomes juice
      - {from: cold, to: pressing, amount: {distribution: uniform, min: 300, max: 700}}
      - {from: pressing, to: dispatch, amount: 400}
      - {from: cold, to: bagging, amount: 150}
      - {from: bagging, to: dispatch, amount: 150}
