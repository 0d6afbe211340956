# Does it matter how the islands of a genetic algorithm are joined, and how often they trade migrants?
name: migration
problem: ../pump-factory/plant.json
method: island-ga
settings:
  islands: 9            # A torus of three by three.
  population: 30
  migrants: 2
budget: {evaluations: 200000}
replicates: 40
simulate: {samples: 0}
factors:
  topology: [none, ring, two-way-ring, torus, complete, random]
  migrationInterval: [1, 10, 100]
traces: {replicates: 10, points: 40}
