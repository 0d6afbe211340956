version: 1
name: every key
seed: -7
replicates: 6
pairing: none
problem: plant.json
method: auto
settings: {islands: 3, population: 40}
budget: {evaluations: 2e4}
factors:
  method: [island-ga, spiral]
  site: [6x5, 10 x 3]
simulate: {samples: 100}
analysis: {response: p95, alpha: 0.1, goal: max, test: ranks, gaps: false}
adaptive: {rule: racing, maxReplicates: 40}
