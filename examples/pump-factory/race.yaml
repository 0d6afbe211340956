# Four halls and five bay widths make twenty levels. Racing stops spending runs on those that are clearly beaten.
# Run it with: layoutfarm run race.yaml --out race
name: pump-factory-race
problem: plant.json
method: mcraft                               # Lays the departments out in bays that run the length of the hall.
settings: {cellSize: 3}                      # A bay is bandWidth cells wide, so 6 to 18 metres.
factors:
  site: [57x57, 90x36, 135x24, 180x18]
  bandWidth: [2, 3, 4, 5, 6]
replicates: 10                               # The first look. The levels that are left then get 20, 40, 80 and 160.
adaptive: {rule: racing, maxReplicates: 160}
simulate: {samples: 0}
