name: expansion-hybrid
seed: 1
replicates: 2
problem: plant.yaml
budget: {evaluations: 1000000}
hybrid: {k: [-1, 0, 1, 1.5, 2], rounds: 10}
